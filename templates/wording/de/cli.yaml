written: "Geschrieben: {path}"
understood: {one: "Gelesen in Messung {ids}: {columns}", other: "Gelesen in den Messungen {ids}: {columns}"}
column: {plain: "{name} in {unit}", renamed: "„{header}“ als {name} in {unit}"}
table:
  id: Nr.
  pumps: Pumpen
  rows: Werte
  shutoff: Nullförderung
  point: Betriebspunkt
  extrapolated: extrapoliert
  predicted: vorhergesagt, nicht gemessen
count:
  none: Keine Befunde.
  error: {one: 1 Fehler, other: "{count} Fehler"}
  warning: {one: 1 Warnung, other: "{count} Warnungen"}
  note: {one: 1 Hinweis, other: "{count} Hinweise"}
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
