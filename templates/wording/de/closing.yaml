findings: Befunde
tally: Die Prüfung des Protokolls ergibt {counts}.
no_findings: Die Prüfung des Protokolls ergibt weder Fehler noch Warnungen oder Hinweise.
count:
  error:
    one: einen Fehler
    other: '{count} Fehler'
  warning:
    one: eine Warnung
    other: '{count} Warnungen'
  note:
    one: einen Hinweis
    other: '{count} Hinweise'
row: Zeile {row}
discussion: Diskussion und Fazit
discussion_alone: Diskussion
introduction: Einleitung
conclusion: Fazit
sources: Quellen
files: Eingebettete Dateien
files_and_declaration: Eingebettete Dateien und Erklärung
embedded: "[[Dieses PDF enthält als Anlagen die Dateien aus {table}. ]]Aus ihnen lässt sich der Bericht mit labreport {version} erneut erzeugen und prüfen."
files_caption: Eingebettete Dateien
column:
  file: Datei
  content: Inhalt
  checksum: Prüfsumme (SHA-256)
role:
  protocol: Messprotokoll
  rig: Prüfstand
  table: Tabelle
  text: Text
  image: Bild
  results: Ergebnisse
declaration:
  title: Erklärung
  text:
    one: Ich erkläre, dass das Messprotokoll und die darin enthaltenen Texte meine eigene Arbeit sind und dass ich alle benutzten Quellen angegeben habe. Auswertung, Diagramme und Standardtexte hat das Programm labreport {version} aus dem Protokoll erzeugt.
    other: Wir erklären, dass das Messprotokoll und die darin enthaltenen Texte unsere eigene Arbeit sind und dass wir alle benutzten Quellen angegeben haben. Auswertung, Diagramme und Standardtexte hat das Programm labreport {version} aus dem Protokoll erzeugt.
  place_date: Ort, Datum
  signature: Unterschrift
