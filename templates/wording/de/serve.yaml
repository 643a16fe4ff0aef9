local:
  head: "Die Laborseite läuft unter:"
  note: Nur dieser Rechner erreicht sie. Mit --host 0.0.0.0 steht sie dem ganzen Labor offen.
shared:
  code: "Mit diesem Code öffnet ein Handy {url}:"
  head: "Diese Adresse können Sie weitergeben:"
  note: "Achtung: Jeder in diesem Netz kann die Seite ohne Anmeldung benutzen und das Startprotokoll lesen. Die Verbindung ist nicht verschlüsselt."
without_answers: Die Seite beginnt ohne die Namen und Antworten aus dieser Datei. Um an ihr weiterzuarbeiten, öffnen Sie sie auf der Seite.
stop: Strg+C beendet den Server.
taken:
  message: Port {port} ist schon belegt.
  fix: Beenden Sie das Programm, das ihn benutzt (vielleicht läuft labreport serve schon), oder wählen Sie mit --port einen anderen.
forbidden:
  message: Für Port {port} fehlt die Berechtigung.
  fix: Wählen Sie mit --port einen ab 1024.
host:
  message: „{host}“ ist keine Adresse dieses Rechners.
  fix: Mit --host 0.0.0.0 gelten alle seine Adressen.
