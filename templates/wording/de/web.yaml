title: Pumpenlabor
tabs: Teile des Protokolls
close: Meldung schließen
offline: Keine Verbindung zum Server. Ihre Eingaben bleiben in diesem Browser gespeichert; Diagramm und Befunde folgen, sobald die Verbindung wieder steht.
unsaved: Dieser Browser speichert den Entwurf nicht. Laden Sie das Protokoll herunter, bevor Sie die Seite schließen.
failed: 'Das ist fehlgeschlagen: {fault}'
drop: Eintrag „{key}“ entfernen
tab:
  runs: Messungen
  cover: Deckblatt
  rig: Prüfstand
  text: Text
  files: Datei
download:
  protocol: Protokoll speichern
  pdf: Bericht (PDF)
  protocol_wait: Das Protokoll wird geschrieben …
  pdf_wait: Der Bericht wird gesetzt; das dauert einige Sekunden …
  done: 'Heruntergeladen: {name}'
files:
  pick: Dateien wählen
  welcome: Tragen Sie Ihre Messwerte am Prüfstand ein, sehen Sie sofort die Kennlinie und laden Sie den fertigen Bericht herunter.
  start: Neu beginnen
  given: Protokoll des Labors
  example: Beispiel
  empty: Leeres Protokoll
  open: Öffnen
  open_hint: Ein Protokoll samt den Dateien, die es nennt, eine ZIP-Datei davon oder ein PDF von labreport.
  kept: Wo Ihre Daten bleiben
  kept_hint: Der Entwurf liegt nur in diesem Browser; der Server behält nichts. Speichern Sie am Ende das Protokoll oder den Bericht. An einem fremden Rechner löschen Sie danach den Entwurf.
  discard: Entwurf löschen
  discard_sure: Den Entwurf aus diesem Browser löschen?
  replace_sure: Ihr bisheriger Entwurf wird ersetzt. Fortfahren?
  new_given: Das Labor gibt ein neues Protokoll vor. Sie sehen noch Ihren früheren Entwurf.
placeholders: Platzhalter einfügen
run:
  legend: Legende
  settings: 'Messung {id}: Pumpen und Ventile'
  pumps: Pumpen
  valves: Geöffnete Ventile
  speed: Drehzahl von {pump}
  arrangement: Schaltung
  by_valves: nach Ventilstellung
  choose: bitte wählen
  result: Diagramm und Befunde
  no_view: Das Diagramm erscheint, sobald die markierten Angaben stimmen.
  add: + Messung
  notes: Angaben zur Messung
  title: Titel
  time: Uhrzeit
  remarks: Bemerkungen
  remove: Messung löschen
  remove_sure: Messung {id} mit allen Werten löschen?
  static: Statischer Anteil
  static_hint: Nur bei Höhen- oder Druckunterschied, etwa 2 m oder 0,2 bar.
table:
  readings: Messwerte
  readings_hint: Eine Zeile je Drosselstellung. Eine Tabelle lässt sich auch einfügen.
  points: Anlagenpunkte
  points_hint: Bei ganz geöffneter Drossel; ein Wertepaar genügt.
  row: Zeile
  cell: '{column}, Zeile {row}'
  exclude: Zeile {row} von der Auswertung ausschließen
  remove: Zeile {row} löschen
  reason: Grund für den Ausschluss
  sign: Vorzeichen ±
  columns: Spalten wählen
  ignored: nicht ausgewertet
  locked: Diese Tabelle ist zu lang zum Bearbeiten. Sie wird ausgewertet, wie sie im Protokoll steht.
  too_wide: Die eingefügte Tabelle hat mehr Spalten, als hier Platz haben. Fügen Sie sie in der ersten Spalte ein, oder kopieren Sie die Spaltenköpfe mit.
  replace: Die eingefügte Tabelle ersetzt die bisherigen Werte. Fortfahren?
  drop_column: Die Spalte mit ihren Werten entfernen?
column:
  flow: Volumenstrom
  volume: Volumen
  time: Zeit
  dp: Differenzdruck
  head: Förderhöhe
  p_in: Eintrittsdruck
  vacuum: Unterdruck
  p_out: Austrittsdruck
  speed: Drehzahl
  torque: Drehmoment
  shaft_power: Wellenleistung
  electrical_power: Elektrische Leistung
  temperature: Temperatur
  v_in: Eintrittsgeschwindigkeit
  v_out: Austrittsgeschwindigkeit
  height: Höhenunterschied
figure:
  point: Betriebspunkt
  predicted: Vorhergesagter Betriebspunkt
  shutoff: Nullförderung
  extrapolated: '{label} (extrapoliert)'
field:
  language: Sprache des Berichts
  report:
    title: Titel
    institution: Schule oder Hochschule
    course: Kurs
    term: Semester
    exercise: Übung
    group: Gruppe
    authors: Verfasst von
    supervisor: Betreuung
    place: Ort
    date: Datum des Berichts
  test:
    date: Versuchstag
    start: Beginn
    end: Ende
    place: Versuchsort
    system_pressure: Anlagendruck
    remarks: Bemerkungen
  fluid:
    temperature: Temperatur des Fördermediums in °C
  rig:
    name: Name des Prüfstands
  text:
    discussion: Diskussion und Fazit
    summary: Zusammenfassung
    task: Aufgabenstellung
    setup: Versuchsaufbau
    procedure: Versuchsdurchführung
    theory: Grundlagen
  sources: Quellen
hint:
  lines: Ein Eintrag je Zeile.
  date: TT.MM.JJJJ
  pressure: Mit Einheit, etwa 1,2 bar.
  unit: Gilt für alle eingetragenen Zahlen; sie werden nicht umgerechnet.
  fixed: Vom Protokoll vorgegeben.
  text: 'Die Diskussion schreiben Sie selbst. In den übrigen Abschnitten ersetzt Ihr Text den Standardtext; Tabellen und Diagramme bleiben. Erlaubt sind Markdown, Platzhalter für Ergebnisse und Abbildungen, Formeln und Quellenverweise:'
  discussion: Wie verläuft die Kennlinie, und warum? Was bringt eine zweite Pumpe? Welche Aussagen lassen die Messgeräte zu?
rig:
  test: Versuch
  unit: Einheit für {column}
  pump: Pumpe {number}
  name: Bezeichnung
  make: Hersteller
  type: Typ
  same_as: Baugleich mit
  add: + Pumpe
  remove: Pumpe entfernen
  remove_sure: '{name} läuft in einer Messung. Trotzdem entfernen?'
problem:
  unfinished: 'Die Tabelle ist noch unvollständig: Jede Zeile braucht Volumenstrom und Druck.'
  which_pump: Wählen Sie, welche Pumpe läuft.
  no_running_pump: Wählen Sie, welche Pumpe läuft.
  no_arrangement: Wählen Sie die Schaltung, oder stellen Sie die Ventile ein.
fix:
  placeholders: „Platzhalter einfügen“ zeigt alle, die es gibt.
  not_a_number: Schreiben Sie Ziffern mit höchstens einem Komma.
  no_unit: Schreiben Sie die Einheit hinter die Zahl.
  too_slow: Schreiben Sie etwa 2400, für einen Sollwert 80 % oder 50 Hz.
  no_stages: Schreiben Sie die Drehzahl, etwa 2400.
  needs_two_pumps: Schalten Sie eine zweite Pumpe ein.
  outlier: Den Wert nachmessen, berichtigen oder die Zeile mit ⊘ begründet ausschließen.
  pick_files: Wählen Sie das Protokoll zusammen mit allen Dateien aus, die es nennt.
declined:
  malformed: Der Server versteht die Anfrage nicht. Laden Sie die Seite neu.
  missing: Das gibt es hier nicht.
  upload: Die Übertragung hat zu lange gedauert.
  files: Erlaubt sind höchstens {files} Dateien mit zusammen {megabytes} MB.
  rows: Hier lassen sich höchstens {rows} Zeilen bearbeiten.
  runs: Hier lassen sich höchstens {runs} Messungen und {pumps} Pumpen bearbeiten.
  size: Das sind mehr als die erlaubten {megabytes} MB.
  tables: Protokoll und Tabellen dürfen zusammen höchstens {megabytes} MB groß sein.
  too_long: Ein Text oder eine Tabelle ist zu lang.
  bad_zip: Die ZIP-Datei ist beschädigt oder ungewöhnlich gepackt.
  paste: In der eingefügten Tabelle sind Volumenstrom und Druck nicht zu erkennen. Kopieren Sie nur die Zahlen.
  several_protocols: Das sind mehrere Protokolle ({names}). Wählen Sie eines.
  no_protocol: Unter diesen Dateien ist kein Protokoll.
  building: Ihr Bericht wird schon gesetzt.
  rate: Zu viele Anfragen. Bitte kurz warten.
  bug: labreport ist an einem eigenen Fehler gescheitert ({fault}). Ihr Entwurf ist unverändert.
  crashed: Die Berechnung ist abgestürzt. Ihr Entwurf ist unverändert.
  busy: Der Server ist ausgelastet. Versuchen Sie es gleich noch einmal.
  timeout: Die Berechnung wurde nach {seconds} Sekunden abgebrochen.
  mistakes: 'Der Bericht lässt sich erst setzen, wenn diese Angaben stimmen:'
