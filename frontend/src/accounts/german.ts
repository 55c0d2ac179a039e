export default {
  Administrator: "Administration",
  Planner: "Planung",
  Moderator: "Moderation",
  "That is not this server's token. Copy it again, whole.":
    "Das ist nicht das Token dieses Servers. Kopieren Sie es noch einmal vollständig.",
  "Account name": "Kontoname",
  "Your session has ended": "Ihre Sitzung ist abgelaufen",
  Password: "Passwort",
  "Sign in": "Anmelden",
  "Sign out": "Abmelden",
  "Use the administrator's token": "Administrator-Token verwenden",
  "Administrator's token": "Administrator-Token",
  "The server printed it when it first started. It is also in the file admin-token in the data folder.":
    "Der Server hat es beim ersten Start ausgegeben. Es steht auch in der Datei admin-token im Datenordner.",
  "Use the token": "Token verwenden",
  "Your organisation's sign-in gave you no role here. Ask the administrator.":
    "Die Anmeldung Ihrer Organisation hat Ihnen hier keine Rolle gegeben. Wenden Sie sich an die Administration.",
  "Sign in with your organisation": "Über Ihre Organisation anmelden",
  "This page is for another role": "Diese Seite ist für eine andere Rolle",
  "It needs the role {roles}. An administrator can give it to you.":
    "Sie erfordert die Rolle {roles}. Die Administration kann sie Ihnen geben.",
  "Go to your work": "Zu Ihrem Arbeitsbereich",
  "The server did not answer": "Der Server hat nicht geantwortet",
  "Checking who you are": "Anmeldung wird geprüft",
  "Your password has been changed.": "Ihr Passwort wurde geändert.",
  "Current password": "Aktuelles Passwort",
  "Change the password": "Passwort ändern",
  "Your account: {name}": "Ihr Konto: {name}",
  "New password": "Neues Passwort",
  "At least 10 characters.": "Mindestens 10 Zeichen.",
  "At least 10 characters. Leave it empty to keep the old one.":
    "Mindestens 10 Zeichen. Leer lassen, um das bisherige zu behalten.",
  "Designs and analyses projects, runs consultations, and edits tours.":
    "Entwirft und analysiert Projekte, führt Beteiligungen durch und bearbeitet Rundgänge.",
  "Publishes and hides citizens' comments.": "Gibt Kommentare frei und blendet sie aus.",
  "Does all of that, and manages data, accounts and the site.":
    "Darf all das und verwaltet Daten, Konten und den Auftritt.",
  Roles: "Rollen",
  Save: "Speichern",
  Edit: "Bearbeiten",
  "Edit {name}": "{name} bearbeiten",
  "The accounts could not be loaded": "Die Konten konnten nicht geladen werden",
  Accounts: "Konten",
  "Add an account": "Konto anlegen",
  "For staff only: citizens need no account. Every role sees drafts and private datasets.":
    "Nur für Mitarbeitende: Bürgerinnen und Bürger brauchen kein Konto. Jede Rolle sieht Entwürfe und private Datensätze.",
  "There are no local accounts yet.": "Es gibt noch keine lokalen Konten.",

  // What the server answers.
  "The name or the password is wrong.": "Der Name oder das Passwort ist falsch.",
  "The current password is wrong.": "Das aktuelle Passwort ist falsch.",
  "There were too many wrong passwords. Wait a few minutes, then try again.":
    "Zu viele falsche Passwörter. Versuchen Sie es in einigen Minuten noch einmal.",
  "That was too much in a short time. Wait a minute, then try again.":
    "Das war zu viel in kurzer Zeit. Versuchen Sie es in einer Minute noch einmal.",
  "Give a password of at least 10 characters and at most 72 bytes.":
    "Das Passwort braucht mindestens 10 Zeichen und darf höchstens 72 Byte lang sein.",
  "Give a name of up to 100 letters, digits, spaces and . @ _ + ' -":
    "Der Name darf bis zu 100 Buchstaben, Ziffern, Leerzeichen und . @ _ + ' - enthalten.",
  "There is already an account of that name.": "Ein Konto mit diesem Namen gibt es schon.",
  "Give at least one of the roles admin, planner and moderator.": "Wählen Sie mindestens eine Rolle.",
  "Your account does not have the role for this.": "Ihrem Konto fehlt dafür die Rolle.",
  "The sign-in was cancelled, or your organisation did not allow it.":
    "Die Anmeldung wurde abgebrochen oder von Ihrer Organisation nicht erlaubt.",
  "Your organisation's sign-in is not working at the moment. Try again, or use a local account.":
    "Die Anmeldung über Ihre Organisation funktioniert gerade nicht. Versuchen Sie es erneut oder verwenden Sie ein lokales Konto.",
  "Your session has ended. Sign in, then try again.":
    "Ihre Sitzung ist beendet. Melden Sie sich an und versuchen Sie es dann erneut.",
  "The server is still working on this. Try again in a moment.":
    "Der Server arbeitet noch daran. Versuchen Sie es gleich noch einmal.",
};
