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
encrypted: "Achtung: Jeder in diesem Netz kann die Seite ohne Anmeldung benutzen und das Startprotokoll lesen."
proxied:
  head: "Der Proxy erreicht die Laborseite unter:"
  note: Wer den Proxy oder diese Adresse erreicht, kann die Seite benutzen und die Pläne lesen. labreport verlangt keine Anmeldung.
plan:
  offered: "{path} steht unter {url}"
  read: "{path} wurde geändert; die neue Fassung steht unter {url}"
  broken: "{path} wird erst angeboten, wenn Folgendes behoben ist:"
  kept: "{path} wurde geändert und ist nicht verwendbar. Die letzte gültige Fassung wird angeboten, bis Folgendes behoben ist:"
  gone: "{url} wird nicht mehr angeboten: Der Plan liegt nicht mehr im Ordner."
  passed_over: "{path} wird nicht angeboten: Ein Ordner mit einem Protokoll des üblichen Namens gilt als ein einziger Plan. Um mehrere anzubieten, geben Sie diesem Protokoll einen eigenen Namen oder Ordner."
list:
  choose: Wählen Sie Ihren Versuch
  missing: Unter dieser Adresse wird zurzeit kein Versuch angeboten.
  broken: Zurzeit nicht verfügbar. Bitte wenden Sie sich an die Versuchsleitung.
name:
  message: Der Name dieses Plans eignet sich nicht als Adresse.
  fix: Benennen Sie ihn um.
failed:
  message: Das Lesen dieses Plans ist gescheitert ({cause}).
  fix: „labreport check“ mit diesem Plan nennt Einzelheiten.
root_path:
  message: „{path}“ eignet sich nicht als Pfad einer Adresse.
  fix: Geben Sie mit --root-path nur den Teil nach dem Rechnernamen an, etwa /labor.
proxy:
  message: „{proxy}“ ist weder eine IP-Adresse noch ein Netz.
  fix: Geben Sie mit --proxy die Adresse an, von der aus sich der Proxy verbindet, etwa 127.0.0.1.
key_alone:
  message: Zum Schlüssel fehlt das Zertifikat.
  fix: Geben Sie das Zertifikat mit --certfile an.
unreadable:
  message: "{file} lässt sich nicht lesen: {cause}."
  fix: Prüfen Sie den Pfad und ob dieser Benutzer die Datei lesen darf.
certificate:
  message: "Kein Zertifikat mit passendem Schlüssel gefunden in: {files}."
  fix: --certfile erwartet das Zertifikat mit seiner Kette, --keyfile dessen Schlüssel. Beide müssen im PEM-Format vorliegen, der Schlüssel ohne Passwort.
