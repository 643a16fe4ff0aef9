title: Durchsicht der Abgaben
tally: {one: "1 Abgabe: {parts}.", other: "{count} Abgaben: {parts}."}
count: {ok: "{count} in Ordnung", warning: "{count} mit Warnungen", error: "{count} mit Fehlern", unreadable: "{count} nicht lesbar"}
made: Geprüft mit labreport {version}. Befunde sind Anlass zur Nachfrage, keine Bewertung.
status: {ok: in Ordnung, warning: Warnung, error: Fehler, unreadable: nicht lesbar}
column:
  number: Nr.
  submission: Abgabe
  file: Datei
  group: Gruppe
  authors: Verfasst von
  date: Versuchstag
  rig: Prüfstand
  status: Ergebnis
  errors: Fehler
  warnings: Warnungen
  codes: Befunde
  messages: Einzelheiten
number: Nr. {number}
archive: Archiv
difference: Unterschied
skipped: {one: "1 Datei ist keine Abgabe und wurde übergangen:", other: "{count} Dateien sind keine Abgaben und wurden übergangen:"}
of_class: Vergleich der Gruppen
nothing_in_class: Der Vergleich der Gruppen ergibt keinen Befund.
diagrams: Kennlinien aller Gruppen
common: "{count} von {all} Abgaben haben diesen Befund. Das spricht für eine Ursache am Prüfstand oder in der Aufgabe; er wird unten nicht wiederholt. Beispiel:"
slip: "{name} (mit Ausreißer oder starker Streuung)"
of_each: Befunde der einzelnen Abgaben
more: {one: Ein weiterer Befund steht in review.csv., other: "{count} weitere Befunde stehen in review.csv."}
curves: {one: 1 Kennlinie, other: "{count} Kennlinien"}
others: übrige Gruppen
median: Median der Gruppen
unreadable:
  document: Hier liegt weder ein Protokoll (.yaml) noch ein PDF von labreport.
  zip_limit: Die ZIP-Datei überschreitet die Grenze von {entries} Einträgen, {megabytes} MB entpackt oder {depth} Ebenen.
  zip_damaged: Die ZIP-Datei ist beschädigt oder lässt sich nicht öffnen.
  member: Dieser Eintrag der ZIP-Datei ist beschädigt, verschlüsselt, zu groß, ungewöhnlich gepackt oder hat einen unzulässigen Pfad.
  overdue: Die Auswertung wurde nach {seconds} Sekunden abgebrochen.
  crashed: Die Auswertung ist abgestürzt, vielleicht aus Mangel an Arbeitsspeicher.
  failed: Die Auswertung ist gescheitert ({cause}). „labreport check“ mit dieser Datei nennt Einzelheiten.
pdf:
  stored: {one: "Ein gespeichertes Ergebnis folgt nicht aus dem eingebetteten Protokoll (SI-Einheiten): {places}.", other: "{count} gespeicherte Ergebnisse folgen nicht aus dem eingebetteten Protokoll (SI-Einheiten), darunter: {places}."}
  printed: {one: "Eine gedruckte Zeile folgt nicht aus dem eingebetteten Protokoll: {places}.", other: "{count} gedruckte Zeilen folgen nicht aus dem eingebetteten Protokoll, darunter: {places}."}
  value: "{name} ist {theirs} statt {ours}"
  row: "{table} zeigt „{theirs}“ statt „{ours}“"
  remedy: Das PDF wurde nachträglich verändert oder mit einer eigenen Vorlage erzeugt. „labreport build“ mit diesem PDF ergibt den Bericht, der zum Protokoll gehört.
  version: Das PDF stammt von labreport {theirs}; neu ausgewertet wurde es mit Version {ours}.
copied:
  pair: "Die Messwerte von {first} und {second} ähneln einander stärker, als Streuung und Ableseschritt erwarten lassen ({details}). Zufällig geschieht das bei {rows} Werten seltener als einmal unter {odds} Gruppenpaaren."
  identical: "{first} und {second} enthalten dasselbe Protokoll."
  archived: "{name} aus dem Archiv"
  more: Insgesamt hängen so {count} Protokolle zusammen.
  equal: gleich
  flows: gleich bis auf den Volumenstrom
  shifted: um {shift} verschoben
  scaled: etwa mit dem Faktor {factor} umgerechnet
  partly: "{equal} von {rows} Werten gleich"
  causes: Das kann auch daher kommen, dass gemeinsam gemessen, ein Datensatz ausgegeben oder eine Arbeit mehrfach abgegeben wurde; bitte nachfragen.
differs:
  above: "{name} weicht {within} von den übrigen Gruppen ab. Messung {id} liegt bei {flow} um {gap} über dem Median von {groups} Gruppen; Messgeräte und Streuung erklären bis zu {limit}."
  below: "{name} weicht {within} von den übrigen Gruppen ab. Messung {id} liegt bei {flow} um {gap} unter dem Median von {groups} Gruppen; Messgeräte und Streuung erklären bis zu {limit}."
  causes: Zu prüfen sind Drehzahlstufe, Ventilstellung, Entlüftung, Nullpunkt und Einheiten.
missing:
  message: Diese Datei oder diesen Ordner gibt es nicht.
  fix: Den Pfad prüfen.
nothing:
  message: Hier liegt keine Abgabe.
  fix: Protokolle (.yaml), PDFs von labreport oder Ordner und ZIP-Dateien mit solchen angeben.
