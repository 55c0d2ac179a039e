@echo off
rem Runs Ridgeline from its unpacked archive.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo ridgeline: Java was not found. Install Java 17 or later, and put it on PATH or name it in JAVA_HOME. 1>&2
  exit /b 1
)
"%JAVA%" "-Dridgeline.home=%~dp0." %JAVA_OPTS% -jar "%~dp0server\quarkus-run.jar" %*
exit /b %ERRORLEVEL%
