written: "Geschrieben: {path}"
understood: {one: "Gelesen in Messung {ids}: {columns}", other: "Gelesen in den Messungen {ids}: {columns}"}
understood_system:
  one: "Gelesen für die Anlagenkennlinie in Messung {ids}: {columns}"
  other: "Gelesen für die Anlagenkennlinie in den Messungen {ids}: {columns}"
column: {with_unit: "{name} in {unit}", renamed: "„{header}“ als {name}"}
range:
  title: "Gelesene Bereiche:"
  readings: "Messung {name}: {ranges}"
  system: "Messung {name}, Anlagenkennlinie: {ranges}"
  suction_test: "Messung {name}, Saugversuch: {ranges}"
  datasheet: "Datenblatt von {name}: {ranges}"
  own: "Tabelle {name}: {ranges}"
  density: "Dichte: {value} kg/m³"
table:
  id: Nr.
  pumps: Pumpen
  rows: Werte
  shutoff: Nullförderung
  point: Betriebspunkt
  extrapolated: extrapoliert
  predicted: vorhergesagt, nicht gemessen
  doubted: steht wegen eines Befunds unter Vorbehalt
count:
  none: Keine Befunde.
  error: {one: 1 Fehler, other: "{count} Fehler"}
  warning: {one: 1 Warnung, other: "{count} Warnungen"}
  note: {one: 1 Hinweis, other: "{count} Hinweise"}
crashed:
  message: Der Bericht wurde mittendrin abgebrochen, vermutlich weil der Arbeitsspeicher nicht reicht.
  fix: Dieses Protokoll einzeln setzen.
no_pdf:
  message: Diese Datei ist kein PDF und wird nicht überschrieben.
  fix: Nach -o einen Namen angeben, der auf .pdf endet.
write:
  full:
    message: "Die Datei lässt sich nicht schreiben: Der Datenträger ist voll ({cause})."
    fix: Platz schaffen oder einen anderen Ort wählen. Eine ältere Fassung ist unverändert.
  locked:
    message: "Die Datei lässt sich nicht schreiben: Sie ist gesperrt oder schreibgeschützt ({cause})."
    fix: Das Programm schließen, das sie geöffnet hat, oder einen anderen Ort wählen. Eine ältere Fassung ist unverändert.
  other:
    message: Die Datei lässt sich nicht schreiben ({cause}).
    fix: Den Pfad prüfen oder einen anderen Ort wählen.
exists:
  message: Diese Datei gibt es schon; sie wird nicht überschrieben.
  fix: Einen anderen Ordner wählen.
exercise_or_rig:
  message: Der Beispielplan hat seinen eigenen Prüfstand.
  fix: Entweder --exercise oder --rig angeben. Ein Versuchsplan hinter --rig bringt seine Aufgaben mit.
experiment_alone:
  message: Jeder Versuch hat seinen eigenen Prüfstand.
  fix: --experiment ohne --example und --rig angeben.
unknown_experiment:
  message: Zum Versuch „{typed}“ gibt es keine Vorlage.
  fix: "Zur Wahl stehen: {options}."
example_or_rig:
  message: Das Beispiel hat seinen eigenen Prüfstand.
  fix: Entweder --example oder --rig angeben.
source:
  message: Diese Datei gehört zum Protokoll und wird nicht überschrieben.
  fix: Nach -o einen anderen Ordner angeben.
next:
  exercise: |-
    Das ist ein Versuchsplan mit erfundenen Messwerten. Passen Sie ihn in einem Texteditor an, und geben Sie ihn nicht weiter.
      Aufgaben und Lösungen ansehen: labreport check {path}
      Die Fassung zum Austeilen schreiben: labreport new gruppe --rig {path}
      Oder sie als Laborseite bereitstellen: labreport serve {path}
  plain: "Öffnen Sie die Datei in einem Texteditor. Den Bericht schreibt: labreport build {path}"
  planned: "Die Messungen sind geplant. Die Messblätter für das Labor druckt: labreport sheets {path}"
templates: Die Vorlagen liegen in {path}. Löschen Sie alle, die Sie nicht ändern, damit sie aktuell bleiben.
exported: "Geschrieben: {count} Dateien in {path}"
watching: "{time} Warte auf Änderungen; Strg+C beendet."
