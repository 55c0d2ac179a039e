# Build from the project's root: docker build -f src-main-docker/Dockerfile -t ridgeline .
FROM node:20-bookworm-slim AS build
RUN apt-get update \
    && apt-get install -y --no-install-recommends openjdk-17-jdk-headless maven \
    && rm -rf /var/lib/apt/lists/*
WORKDIR /src
COPY . .
RUN ./ridgeline --help

FROM eclipse-temurin:17-jre-jammy
RUN useradd --system --uid 10001 ridgeline && install -d -o ridgeline -m 700 /data
COPY --from=build /src/backend/app/target/quarkus-app /opt/ridgeline
USER ridgeline
ENV LC_ALL=C.UTF-8 JAVA_OPTS=-XX:MaxRAMPercentage=60
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["sh", "-c", "set -f; exec java $JAVA_OPTS -jar /opt/ridgeline/quarkus-run.jar \"$@\"", "ridgeline"]
CMD ["serve", "--host", "0.0.0.0", "--data", "/data"]
