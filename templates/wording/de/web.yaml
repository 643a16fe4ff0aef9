title: Pumpenlabor
tabs: Teile des Protokolls
skip: Zu den Messwerten
language: Sprache der Seite
undo: Rückgängig
redo: Wiederholen
close: Meldung schließen
offline: Es besteht keine Verbindung zum Server. Sie können weiter eintragen und speichern. Diagramm und Befunde folgen, sobald die Verbindung wieder steht.
unreachable: Der Server antwortet nicht. Die Seite versucht es gleich noch einmal.
unsaved: Dieser Browser behält Ihre Eingaben nicht, weil sein Speicher voll oder gesperrt ist. Wählen Sie „Speichern“, bevor Sie die Seite schließen. Unter „Datei“ können Sie alte Entwürfe löschen.
failed: 'Das ist fehlgeschlagen: {fault}'
drop: Eintrag „{key}“ entfernen
unit_of: 'Einheit: {name}'
placeholders: Platzhalter einfügen
tab:
  runs: Messungen
  tasks: Aufgaben
  rig: Prüfstand
  evaluation: Auswertung
  cover: Deckblatt
  text: Text
  files: Datei
download:
  protocol: Speichern
  pdf: PDF
  sheets: Leere Messblätter (PDF)
  export: Tabellen und Diagramme (ZIP)
  sheets_file: '{name}-Messblätter'
  export_file: '{name}-Export'
  wait: Die Datei wird geschrieben …
  pdf_wait: Der Bericht wird gesetzt; das dauert einige Sekunden …
  done: '{name} wurde dem Browser zum Speichern übergeben.'
  held: Diese Verbindung ist nicht verschlüsselt, deshalb halten Chrome und Edge die Datei zurück. Öffnen Sie die Downloads des Browsers und wählen Sie „Behalten“.
  held_json: 'Ohne diese Nachfrage erhalten Sie Ihre Eingaben als JSON-Datei, die Sie hier öffnen und auch abgeben können:'
  json: Als JSON speichern
  json_note: Diese Datei enthält ein Protokoll mit seinen Fotos und Tabellen. Öffnen Sie sie auf der Laborseite unter „Datei“ oder mit labreport.
  offline: Der Browser hat diese Datei ohne den Server geschrieben. Sie enthält alle Ihre Eingaben.
  no_comments: Die Kommentare der geöffneten Datei fehlen darin. Speichern Sie erneut, sobald der Server wieder antwortet, dann bleiben sie erhalten.
reminder:
  text: Ihre letzten Eingaben liegen nur in diesem Browser, der sie nach wenigen Tagen löschen kann.
  save: Jetzt speichern
files:
  welcome: Tragen Sie Ihre Messwerte am Prüfstand ein, sehen Sie sofort die Kennlinie und laden Sie den fertigen Bericht herunter.
  start: Neuen Entwurf beginnen
  given: Protokoll des Labors
  example: Beispiel
  empty: Leeres Protokoll
  open: Öffnen
  experiment: Versuch
  experiment_hint: Oder beginnen Sie mit der Vorlage eines Versuchs. Die Messwerte darin sind erfunden.
  experiment_start: Mit dieser Vorlage beginnen
  open_hint: Ein gespeichertes Protokoll oder ein PDF von labreport wird als neuer Entwurf geöffnet. Eine Tabelle oder ein Foto kommt in den aktuellen Entwurf.
  pick: Dateien wählen
  partner: Arbeit der Gruppe zusammenführen
  partner_hint: Wählen Sie die Dateien, die andere aus Ihrer Gruppe gespeichert haben. Eine Vorschau zeigt, was neu ist und was abweicht, und Sie entscheiden, was gilt.
  partner_pick: Dateien der Gruppe wählen
  drafts: Entwürfe in diesem Browser
  kept_hint: Entwürfe liegen nur in diesem Browser; der Server behält nichts. Speichern Sie am Ende das Protokoll oder das PDF. An einem fremden Rechner löschen Sie danach Ihren Entwurf.
  downloads: Weitere Dateien
  downloads_hint: Die leeren Messblätter sind zum Ausfüllen am Prüfstand. Die ZIP-Datei enthält jede Tabelle als CSV und jedes Diagramm als Bild.
  new_given: Das Labor gibt ein neues Protokoll vor. Sie sehen noch Ihren früheren Entwurf.
drafts:
  earlier: Früherer Entwurf
  copy: '{name} (Kopie)'
  forked: Dieser Entwurf wurde inzwischen in einem anderen Tab geändert. Ihre Fassung heißt jetzt „{name}“; beide stehen unter „Datei“.
  rows: 'Messpunkte: {rows}'
  current: geöffnet
  unsaved: nicht als Datei gespeichert
  discard: Entwurf „{name}“ löschen
  discard_sure: Den Entwurf „{name}“ aus diesem Browser löschen? Das lässt sich nicht rückgängig machen.
  leave_sure: Dieser Browser konnte den Entwurf „{name}“ nicht ablegen. Wenn Sie fortfahren, geht alles verloren, was Sie nicht als Datei gespeichert haben. Fortfahren?
  lost: Der Entwurf „{name}“ lässt sich nicht öffnen.
run:
  name: Messung {id}
  legend: Legende
  settings: 'In Betrieb:'
  open: 'offen: {valves}'
  pumps: Pumpen
  valves: Geöffnete Ventile
  speed: Drehzahl von {pump}
  speed_short: Drehzahl
  arrangement: Schaltung
  circuit: Formel der Schaltung
  circuit_hint: Schreiben Sie || für parallel und + für in Reihe, und klammern Sie jede Gruppe ein.
  by_valves: nach Ventilstellung
  choose: bitte wählen
  result: Diagramm und Befunde
  diagram: Kennlinie dieser Messung
  schematic: Schema des Prüfstands mit dem offenen Strömungsweg
  no_view: Das Diagramm erscheint, sobald die markierten Angaben stimmen.
  add: Messung
  notes: Angaben zur Messung
  remove: Messung löschen
  undo_entry: Letzte Eingabe zurücknehmen
  suction_diagram: Kurve des Saugversuchs
table:
  readings: Messwerte
  readings_hint: Tragen Sie je Drosselstellung eine Zeile ein, oder fügen Sie eine Tabelle ein.
  points: Anlagenpunkte
  points_hint: Sie werden bei ganz geöffneter Drossel abgelesen. Ein Wertepaar genügt.
  row: Zeile
  cell: '{column}, Zeile {row}'
  menu: 'Zeile {row}: einfügen oder löschen'
  exclude: Zeile {row} von der Auswertung ausschließen
  insert: Darüber einfügen
  remove: Zeile {row} löschen
  removed: Zeile {row} wurde gelöscht.
  reason: Grund für den Ausschluss
  sign: Vorzeichen wechseln
  next: Nächste Zelle
  columns: Spalten wählen
  own_name: Eigene Spalte
  own_hint: Eine eigene Spalte wird im Messprotokoll gedruckt, und Formeln können sie mit ihrem Namen verwenden.
  import: Datei laden
  not_converted: '{name} gilt jetzt in {unit}. Die Zahlen wurden nicht umgerechnet.'
  locked: Diese Tabelle ist zu lang, um sie hier zu bearbeiten. Sie wird ausgewertet, wie sie im Protokoll steht.
  too_wide: So viele Spalten haben in der Tabelle keinen Platz.
import:
  wait: '{name} wird gelesen …'
  title: Tabelle übernehmen
  hint: Prüfen Sie für jede Spalte die Größe und die Einheit.
  which: Tabelle
  table: '{number}. {sheet} (Zeilen: {rows})'
  column: Spalte {number}
  skip: weglassen
  own: Eigene Spalte {name}
  more: 'Weitere Zeilen: {count}'
  from: Von Zeile
  to: Bis Zeile
  where: Die Tabelle enthält schon Werte
  append: Neue Zeilen unten anfügen
  overwrite: Ab Zeile {row} eintragen
  replace: Alle Zeilen ersetzen
  new_run: Als neue Messung anlegen
  turn: Zeilen und Spalten tauschen
  take: Übernehmen
  cancel: Abbrechen
  nothing: Wählen Sie mindestens eine Spalte und eine Zeile.
  twice: Zwei Spalten sind beide als {name} gewählt.
  gone: Der Entwurf wurde in einem anderen Tab geändert, und das Ziel dieser Werte gibt es nicht mehr. Brechen Sie ab, und versuchen Sie es erneut.
  done: 'Übernommene Zeilen: {count}.'
join:
  title: Arbeit der Gruppe zusammenführen
  hint: Ihr Entwurf ändert sich erst mit „Zusammenführen“, und das lässt sich rückgängig machen.
  take: Zusammenführen
  done: 'Mit Ihrem Entwurf zusammengeführt: {names}'
  nothing: Ihr Entwurf enthält das alles schon.
  changed: Einige Abweichungen haben sich inzwischen geändert. Prüfen Sie sie, und wählen Sie erneut „Zusammenführen“.
  status:
    different: Abweichend, bitte wählen
    refused: Lässt sich nicht übernehmen
    new: Neu
    only_own: Nur in Ihrem Entwurf, gilt dann auch für die neuen Messwerte
    same: Schon in Ihrem Entwurf
  own: Ihr Entwurf
  other: Datei
  keep:
    own: Eigene Fassung behalten
    other: Fassung der Datei übernehmen
    both: Beide behalten
  both_runs: Die Messung aus der Datei kommt als weitere Messung hinzu.
  both_texts: Der Text aus der Datei folgt auf Ihren.
  renumbered: Messung {id} (in der Datei Messung {other})
  rows: '{name} (Zeilen: {count})'
  no_readings: Noch keine Messwerte
  working: Rechenweg
  reason:
    rig: Das Labor gibt den Prüfstand vor.
    pump: Ihrem Prüfstand fehlt eine Pumpe dieser Messung.
    exercise: Das Labor gibt die Aufgaben vor.
    task: Diese Aufgabe gibt es in Ihrem Entwurf nicht.
    too_long: Die Tabelle ist für diese Seite zu lang. Öffnen Sie die andere Datei, und führen Sie Ihre damit zusammen.
    units: Die von Hand berechnete Anlagenkonstante x gilt in anderen Einheiten als denen Ihres Entwurfs.
photo:
  choose: Bild wählen
  take: Foto aufnehmen
  added: Das Bild wurde hinzugefügt.
  caption: Der Prüfstand
  unreadable: Dieser Browser kann das Bild „{name}“ nicht lesen. Speichern Sie es als JPEG oder PNG.
  into_text: Ein eigenes Foto kommt in Ihre Diskussion unter „Text“.
recipe:
  hint: Wenn Sie ein Venturirohr, ein Wehr oder Spannung und Strom ablesen, berechnet eine Formel daraus Volumenstrom oder Leistung.
  choose: Fertige Formel hinzufügen …
  constant: '{description}, etwa {sample}'
  added: Die Formel wurde hinzugefügt. Bei den Messwerten tragen Sie nun {about} ein.
  about:
    venturi:
      venturi: Wirkdruck am Venturirohr
    dp_orifice: Wirkdruck an der Blende
    D: Innendurchmesser des Rohrs
    d: Durchmesser an der engsten Stelle
    Cd: Durchflusskoeffizient
    rho_m: Dichte der Sperrflüssigkeit
    h: abgelesene Höhe
    angle: Öffnungswinkel des Wehrs
    width: Breite des Wehrs
    hook: Anzeige des Stechpegels
    crest: Anzeige des Stechpegels an der Wehrkrone
    rise: Anstieg des Wasserspiegels
    area: Grundfläche des Behälters
    mass: aufgefangene Masse
    scale: Skalenwert
    d_in: Innendurchmesser an der Saugseite
    d_out: Innendurchmesser an der Druckseite
    U: Spannung
    I: Strom
    cos_phi: Leistungsfaktor
    t_meter: Zeit für die gezählten Umdrehungen
    revolutions: Gezählte Umdrehungen
    meter_constant: Zählerkonstante
    F: Kraft
    arm: Länge des Hebelarms
    M1: erstes Drehmoment
    n1: erste Drehzahl
    M2: zweites Drehmoment
    n2: zweite Drehzahl
    dp_valve: Druckverlust der Armatur
form:
  add: Hinzufügen
  choose: Hinzufügen …
  unset: ohne Angabe
  entry: Eintrag
  name: Name
  unit: Einheit
  from: '{name} von'
  to: '{name} bis'
  up: „{name}“ nach oben
  rename: „{name}“ umbenennen
  new_name: Neuer Name
  remove: „{name}“ entfernen
  removed: „{name}“ wurde entfernt.
  taken: Der Name „{name}“ ist nicht möglich oder schon vergeben.
  kept: Das bleibt, wie es im Protokoll steht.
  further: Weitere Einstellungen
  as:
    named: Mit Namen angeben
    record: In Teilen angeben
    list: Als einfache Liste angeben
    value: Als einzelnen Wert angeben
  fixed_name: „{name}“ lässt sich nicht umbenennen, weil Prüfstand oder Aufgaben des Labors diesen Namen verwenden.
rig:
  fixed: Die Datei {path} des Labors beschreibt den Prüfstand; er lässt sich hier nicht ändern.
  pump: Pumpe {number}
  name: Bezeichnung
  add: + Pumpe
  remove: Pumpe entfernen
  schematic: Schema des Prüfstands
text:
  hint: Die Diskussion schreiben Sie selbst. Hat ein Abschnitt einen Standardtext, ersetzt ihn Ihr Text; Tabellen und Diagramme bleiben.
  help: Was ein Text enthalten kann
  example:
    emphasis: Kursiv und fett
    value: Ein Ergebnis
    figure: Die Nummer einer Abbildung
    formula: Eine Formel
    citation: Die erste Quelle
    heading: Eine Zwischenüberschrift
    list: Eine Aufzählung
    numbered: Eine nummerierte Liste
    table: Eine Tabelle
  preview: Vorschau des Berichts
  preview_lost: Die Vorschau folgt, sobald der Server wieder erreichbar ist.
  preview_wait: Die Vorschau wird erstellt …
  no_preview: Die Vorschau erscheint, sobald die markierten Angaben stimmen.
  photo: Bild einfügen
  search: Suchen
outline:
  title: Umfang und Gliederung
  hint: Kreuzen Sie an, was gedruckt wird. Wer in eine Zeile schreibt, gibt dem Abschnitt eine andere Überschrift.
  print: „{name}“ drucken
  heading: Überschrift von „{name}“
  own: Eigener Abschnitt
  reset: Zurück zur Standardgliederung
  was_reset: Der Bericht hat wieder die Standardgliederung.
  unprinted: Dieser Text wird nicht gedruckt, weil sein Abschnitt unter „Umfang und Gliederung“ nicht angekreuzt ist.
section:
  cover: Deckblatt
  contents: Inhaltsverzeichnis
  lists: Abbildungs- und Tabellenverzeichnis
  symbols: Formelzeichen
  summary: Zusammenfassung
  introduction: Einleitung
  task: Aufgabenstellung
  setup: Versuchsaufbau
  procedure: Versuchsdurchführung
  evaluation: Auswertung
  uncertainty: Messunsicherheit
  findings: Befunde
  discussion: Diskussion
  conclusion: Fazit
  sources: Quellen
  sheets: Messprotokolle
  calculations: Beispielrechnungen
  theory: Grundlagen
  files: Eingebettete Dateien
  declaration: Erklärung
figure:
  point: Betriebspunkt
  predicted: Vorhergesagter Betriebspunkt
  shutoff: Nullförderung
  best: Bester Wirkungsgrad
  extrapolated: '{label} (extrapoliert)'
  doubted: '{label}, unter Vorbehalt (‡)'
  npsh3: NPSH3
  no_drop: nicht erreicht, da die Förderhöhe nicht um 3 % abgefallen ist
field:
  any:
    constants: Konstanten
    formulas: Formeln
    caption: Beschriftung
    remarks: Bemerkungen
    make: Hersteller
    type: Typ
    number: Seriennummer
    speed: Drehzahl
    flow: Volumenstrom
    dp: Differenzdruck
    head: Förderhöhe
    efficiency: Wirkungsgrad
    name: Bezeichnung
    title: Titel
    fit: Ausgleichskurve
  protocol:
    language: Sprache des Berichts
    report: Deckblatt
    test: Versuch
    fluid: Fördermedium
    units: Einheiten für Zahlen ohne Einheit
    rig: Prüfstand
    evaluation: Auswertung
    text: Text
    sources: Quellen
    tables: Eigene Tabellen
    diagrams: Eigene Diagramme
    requires: 'Im Versuchsplan: was jede Gruppe abgeben muss'
    reference: 'Im Versuchsplan: seine eigenen Messwerte'
    results: Ergebnisse
  report:
    symbols: Eigene Formelzeichen
    institution: Schule oder Hochschule
    course: Kurs
    term: Semester
    exercise: Übung
    group: Gruppe
    authors: Verfasst von
    supervisor: Betreuung
    place: Ort
    date: Datum des Berichts
    logo: Logo
    declaration: Eigenständigkeitserklärung
    units: Einheiten im Bericht
    length: Umfang
    sections: Gliederung
    include: Zusätzliche Teile
    titles: Überschriften
  test:
    date: Versuchstag
    start: Beginn
    end: Ende
    place: Versuchsort
    system_pressure: Anlagendruck
    barometer: Luftdruck
  fluid:
    temperature: Temperatur
    density: Dichte
    viscosity: Viskosität
    vapour_pressure: Dampfdruck
    humidity: Relative Luftfeuchte
  rig:
    name: Name des Prüfstands
    pumps: Pumpen
    valves: Absperrarmaturen
    piping: Verrohrung
    accessories: Zubehör
    instruments: Messgeräte
    taps: Lage der beiden Druckmessstellen
    tables: Kalibriertabellen
    images: Fotos
    units: Einheiten der Prüfstandsdaten
  image:
    file: Bild
    source: Quelle
  pump:
    speeds: Drehzahlen
    same_as: Baugleich mit
    check_valve: Rückschlagventil
    impeller: Laufraddurchmesser
    impeller_law: Gesetz für andere Laufräder
    motor_efficiency: Motorwirkungsgrad
    motor_power: Motornennleistung
    curve: Kennlinie aus dem Datenblatt
    guarantee: Garantiepunkt
    branch_loss: Verlust in der eigenen Leitung
  curve:
    points: Punkte
  branch_loss:
    flow: Bei diesem Volumenstrom
    loss: Verlust
  guarantee:
    tolerance: Toleranzen
  instrument:
    range: Messbereich
    resolution: Auflösung
    accuracy: Genauigkeit
  taps:
    inlet_diameter: Innendurchmesser an der Saugseite
    outlet_diameter: Innendurchmesser an der Druckseite
    height: Höhe des druckseitigen über dem saugseitigen Manometer
    inlet_height: Höhe des saugseitigen Manometers über der Welle
  evaluation:
    system_table: Stufen der Anlagenkennlinien-Tabelle
    speeds: Drehzahlen für vorhergesagte Kennlinien
    motor_reserve: Leistungsreserve des Motors
    impellers: Laufraddurchmesser für vorhergesagte Kennlinien
    duty: Lastprofil für Drossel- und Drehzahlregelung
  duty:
    profile: Volumenströme und ihre Stunden
    price: Preis je kWh
  load:
    hours: Stunden
  measurement:
    exclude: ⊘
    control: Regelungsart
    time: Uhrzeit
    pumps: Pumpen
    arrangement: Schaltung
    open: Geöffnete Ventile
    system: Anlage
    claimed: Eigene Handrechnung zum Prüfen
    suction_test: Saugversuch
    impeller: Laufraddurchmesser in dieser Messung
    constants: Konstanten dieser Messung
    formulas: Formeln dieser Messung
  system:
    static: Statischer Anteil
    pipes: Rohrleitungen und Einbauten
  static:
    height: Höhenunterschied
    pressure_difference: Druckunterschied
  pipe:
    length: Länge
    diameter: Innendurchmesser
    dn: Nennweite (DN)
    roughness: Rauheit
    material: Werkstoff
    friction_factor: Rohrreibungszahl
    fittings: Formstücke mit ihrer Anzahl
    zeta: Widerstandsbeiwerte
    flow: 'Für ein Gerät: Volumenstrom'
    loss: 'Für ein Gerät: Druckverlust dabei'
  claimed:
    x: Anlagenkonstanten x
    system_table: Tabelle der Anlagenkennlinie
    operating_point: Betriebspunkt
  own_table:
    readings: Werte
    group_by: Zeilen gruppieren nach der Spalte
    exclude: Ausgeschlossene Zeilen
  diagram:
    x: Waagerechte Achse
    y: Senkrechte Achse
    y2: Zweite senkrechte Achse
    lines: Theoriekurven
    table: Aus einer eigenen Tabelle
    measurements: Nur diese Messungen
    log: Logarithmische Achsen
    x_range: Waagerecht
    y_range: Senkrecht
    hide: Ausgeblendete Teile
    corrected: Zeilen auf eine Drehzahl umrechnen
  requires:
    readings: Messpunkte je Messung
    text: Zu schreibende Abschnitte
entry:
  any:
    constants: Name, etwa D
    formulas: Ergebnis
    speeds: Drehzahl
    tables: Name der Tabelle
  protocol:
    diagrams: Diagrammname
    results: Name des Ergebnisses
  rig:
    valves: Armatur
    piping: Strang
    accessories: Teil
    instruments: Für eine eigene Spalte
    images: Foto
  system:
    pipes: Rohr oder Gerät
  evaluation:
    system_table: Stufe
  diagram:
    y: Größe
    y2: Größe
    table: Tabelle
    lines: Name in der Legende
    measurements: Messung
    hide: Teil
  report:
    include: Teil
sample:
  any:
    date: TT.MM.JJJJ
    time: hh:mm
    start: hh:mm
    end: hh:mm
hint:
  any:
    formulas: Eine Formel berechnet Volumenstrom, Druck oder Leistung aus dem Abgelesenen oder ergänzt eine Spalte. Erlaubt sind + - * / ^, Klammern, sqrt(…) und die Namen von Spalten und Konstanten.
    constants: Formeln verwenden diese Werte mit ihrem Namen. Der Zahl darf eine Fehlergrenze folgen, etwa 0,97 ± 0,01.
  protocol:
    sources: Schreiben Sie eine Quelle je Zeile.
    fluid: Was leer bleibt, gilt wie für Wasser, ohne Temperaturangabe bei 20 °C.
    units: Eine Änderung ändert die Bedeutung der Zahlen, die sich darauf stützen. Sie werden nicht umgerechnet.
    diagrams: Die üblichen Diagramme enthält der Bericht schon. Hier tragen Sie beliebige Größen über einer anderen auf. Die Vorschau unter „Text“ zeigt das Ergebnis.
    tables: Tragen Sie je Ablesung eine Zeile ein. Formeln ergänzen weitere Spalten.
    results: Ein Ergebnis ist ein Wert aus den Zeilen einer Tabelle, etwa mean(tabelle.K), oder einer je Gruppe. Möglich sind mean, sum, min, max, std, slope und integral.
  report:
    authors: Schreiben Sie einen Namen je Zeile.
    group: Heruntergeladene Dateien heißen wie die Gruppe.
    units: Ohne Angabe druckt der Bericht die Einheiten, in denen Sie eingetragen haben.
  rig:
    valves: Geben Sie jeder Absperrarmatur ihren Namen, etwa V1.
    piping: Ein Strang führt durch Pumpen und Armaturen, etwa „in > P1 > V1 > out“. Die Messstrecke beginnt bei „in“ und endet bei „out“; jeder andere Name ist ein Abzweig.
    taps: Bei zwei Manometern ergeben sich daraus Höhenunterschied und Geschwindigkeitshöhe.
  instrument:
    accuracy: 'Schreiben Sie sie mit Einheit: 0,05 bar, 2 % (vom Messwert), 1,6 % v. E. oder Klasse 1,6.'
  system:
    static: Nur bei einem Höhen- oder Druckunterschied ausfüllen. Mit „fit“ folgt er aus den Anlagenpunkten.
  measurement:
    suction_test: Halten Sie den Volumenstrom fest und senken Sie den Saugdruck stufenweise. Tragen Sie je Stufe eine Zeile ein.
  text:
    discussion: Wie verläuft die Kennlinie, und warum? Was bringt eine zweite Pumpe? Welche Aussagen lassen die Messgeräte zu?
  own_table:
    group_by: Jedes Wort und jede Zahl dieser Spalte erhält eigene Mittelwerte, Datenreihen und Ausgleichskurven.
choice:
  constant_dp: Konstantdruck (Δp-c)
  proportional_dp: Proportionaldruck (Δp-v)
  speed: Drehzahl verändert, Drossel offen
  'true': ja
  'false': nein
  auto: automatisch
  linear: Gerade
  quadratic: Parabel
  cubic: kubisch
  power: Potenzfunktion
  proportional: Ursprungsgerade
  exponential: Exponentialfunktion
  logarithmic: Logarithmusfunktion
  spline: Spline
  trimmed: abgedrehtes Laufrad
  similar: geometrisch ähnliche Pumpe
  full: voller Bericht
  short: Kurzbericht
  settings: Tabelle der Einstellungen
  circuits: Schaltbild zu jeder Messung
  separate_tables: Messwerte und Ergebnisse in getrennten Tabellen
  separate_diagrams: Kennlinie und Leistung in getrennten Diagrammen
  signature: Unterschrift unter den Messwerten
  system_table: Wertetabelle der Anlagenkennlinie
  hydraulic_power: hydraulische Leistung
  motor: Auslegung des Motors
  specific_speed: spezifische Drehzahl
  coefficients: dimensionslose Kennzahlen
  everything: alle Teile
  shown: werden weitergegeben
  hidden: bleiben verborgen
  x: waagerecht
  y: senkrecht
  xy: beide
  error_bars: Fehlerbalken
  band: Unsicherheitsband
  ideal: ideale Kennlinie
  predicted: vorhergesagte Kennlinie
  system: Anlagenkennlinie
  all: das ganze Diagramm
  expansion_vessel: Ausdehnungsgefäß
  vent: Entlüfter
  fill_drain: Füll- und Entleerhahn
  manometer: Manometer
  tank: Behälter
  galvanised: Stahl, verzinkt
  new_steel: Stahl, neu
  copper: Kupfer
  plastic: Kunststoff
  old_steel: Stahl, alt
  encrusted: verkrustet
  gate_valve: Absperrschieber
  globe_valve: Durchgangsventil
  free_flow_valve: Freiflussventil
  check_valve: Rückschlagventil
  foot_valve: Fußventil
  bend_90: Bogen 90°
  elbow_90: Knie 90°
problem:
  unfinished: Die Tabelle ist noch unvollständig. Jede Zeile braucht Volumenstrom und Druck oder die Spalten, aus denen Formeln sie berechnen.
  empty_constant: Diese Konstante braucht ihren Wert.
  which_pump: Wählen Sie, welche Pumpe läuft.
  no_running_pump: Wählen Sie, welche Pumpe läuft.
  no_arrangement: Wählen Sie die Schaltung, oder stellen Sie die Ventile ein.
  undrawn_diagram: Dieses Diagramm entfällt, solange für seine Achsen keine Werte vorliegen.
  unknown_diagram: Dieses Diagramm braucht für jede Achse eine Größe.
  unknown_diagram_column: Die Tabellen dieses Diagramms enthalten keine Werte für „{typed}“.
  unknown_table: Eine Tabelle „{typed}“ gibt es nicht. Wählen Sie eine andere.
  missing_key: Hier fehlt noch „{key}“.
  exclusive: Füllen Sie entweder „{first}“ oder „{second}“ aus, nicht beides.
  no_unit: „{typed}“ hat keine Einheit.
  two_columns: Die Spalten „{first}“ und „{second}“ stehen beide für „{name}“. Entfernen Sie eine, oder benennen Sie sie um.
  circular_pumps: 'Diese Pumpen verweisen im Kreis aufeinander: {pumps}. Leeren Sie bei einer das Feld „Baugleich mit“.'
  no_header: Diese Tabelle braucht eine Spalte mit Zahlen.
  no_flow_column: Jede Zeile braucht den Volumenstrom oder die Spalten, aus denen eine Formel ihn berechnet.
  no_rise_column: Jede Zeile braucht den Differenzdruck, die Förderhöhe oder beide Manometer.
  formula_needs_unit: Die Formel für „{name}“ ergibt eine reine Zahl. Benennen Sie sie um, und ergänzen Sie die Einheit, für die das Gesetz gilt, etwa „in {wanted}“.
  formula_lacks_column: Die Formel für „{name}“ braucht „{part}“. Das ist keine Konstante, und einer Tabelle fehlt diese Spalte.
  formula_unknown_lookup: In der Formel für „{name}“ ist „{part}“ keine Spalte einer eigenen Tabelle.
  unknown_key: „{key}“ ist keine Spalte und auch sonst hier nicht bekannt.
  prose_citation: Die Quelle {typed} gibt es nicht. Tragen Sie sie unter „Quellen“ ein, und zitieren Sie sie mit ihrer Nummer, etwa [@1].
fix:
  prose_placeholder: „Platzhalter einfügen“ zeigt alle, die es gibt.
  prose_reference: „Platzhalter einfügen“ zeigt alle, die es gibt.
  prose_absent: Vervollständigen Sie die Messung, oder ändern Sie den Satz.
  not_a_number: Schreiben Sie Ziffern mit höchstens einem Komma.
  no_unit: Wählen Sie die Einheit, oder schreiben Sie sie hinter die Zahl.
  too_slow: Schreiben Sie etwa 2400, für einen Sollwert 80 % oder 50 Hz.
  no_stages: Schreiben Sie die Drehzahl, etwa 2400.
  needs_two_pumps: Schalten Sie eine zweite Pumpe ein.
  bad_range: Füllen Sie beide Enden aus.
  no_range: Füllen Sie beide Enden des Messbereichs aus.
  unknown_valve: Schließen Sie sie hier, oder ergänzen Sie die Armatur beim Prüfstand.
  not_in_piping: Ergänzen Sie den Namen in einem Strang der Verrohrung.
  loose_junction: Berichtigen Sie den Namen, oder ergänzen Sie die Pumpe oder Armatur beim Prüfstand.
  pick_files: Wählen Sie das Protokoll zusammen mit allen Dateien aus, die es nennt.
  unknown_key: Benennen Sie den Eintrag um, oder entfernen Sie ihn.
  unknown_diagram_column: Wählen Sie eine andere Größe oder Tabelle, oder tragen Sie die Werte ein.
  bad_axis: Ein Ende, das leer bleibt, ist offen.
  bad_key: Bitte benennen Sie den Eintrag um.
  formula_lacks_column: Ergänzen Sie sie unter „Spalten wählen“, oder wählen Sie einen anderen Namen aus der Liste.
  formula_unknown_name: „Namen einfügen“ zeigt alle, die es gibt.
  formula_unknown_lookup: „Namen einfügen“ zeigt alle, die es gibt.
  formula_cycle: Tragen Sie den Rohwert in eine eigene Spalte ein, und rechnen Sie mit dieser.
  formula_unit_or_name: Zum Multiplizieren schreiben Sie * davor. Ist es eine Einheit, legen Sie die Größe als Konstante an.
  no_inlet_pressure: Ergänzen Sie ihn unter „Spalten wählen“.
  not_liquid: Prüfen Sie Wert und Einheit. Für ein anderes Medium tragen Sie dessen Dichte ein.
  odd_density: 'Prüfen Sie die Einheit: Wasser hat 998 kg/m³. Bei einem Gas tragen Sie seine Bezeichnung ein, etwa Luft.'
  one_point: Ergänzen Sie Punkte aus dem Datenblatt. Ein einzelner Punkt gehört unter „Garantiepunkt“.
  not_single: Wählen Sie die Schaltung, oder schalten Sie eine Pumpe aus.
  unknown_pump: Ergänzen Sie die Pumpe beim Prüfstand, oder wählen Sie eine andere.
  prose_not_printed: Kreuzen Sie den Abschnitt unter „Umfang und Gliederung“ an, oder ändern Sie den Satz.
  untitled_section: Geben Sie ihm unter „Umfang und Gliederung“ eine Überschrift.
  unused_title: Entfernen Sie ihn unter „Umfang und Gliederung“.
declined:
  malformed: Der Server versteht die Anfrage nicht. Laden Sie die Seite neu.
  missing: Das gibt es hier nicht.
  no_plan: Der Server bietet diesen Versuch zurzeit nicht an. Sie können weiter eintragen und speichern.
  starter: Der Versuch „{name}“ ist auf dem Server beschädigt. Eine Neuinstallation von labreport behebt das.
  upload: Die Übertragung hat zu lange gedauert.
  files: Erlaubt sind höchstens {files} Dateien mit zusammen {megabytes} MB.
  rows: Hier lassen sich höchstens {rows} Zeilen bearbeiten.
  runs: Hier lassen sich höchstens {runs} Messungen und {pumps} Pumpen bearbeiten.
  size: Das sind mehr als die erlaubten {megabytes} MB.
  tables: Protokoll und Tabellen dürfen zusammen höchstens {megabytes} MB groß sein.
  too_long: Ein Text oder eine Tabelle ist zu lang.
  locked: Diese Datei enthält eine Tabelle, die zum Bearbeiten zu lang ist; ihre Messungen lassen sich hier nicht übernehmen.
  bad_zip: Die ZIP-Datei ist beschädigt oder ungewöhnlich gepackt.
  paste: In der eingefügten Tabelle sind Volumenstrom und Druck nicht zu erkennen. Kopieren Sie nur die Zahlen.
  no_table: In dieser Datei wurde keine Tabelle mit Zahlen gefunden.
  several_protocols: Das sind mehrere Protokolle ({names}). Wählen Sie eines.
  no_protocol: Unter diesen Dateien ist kein Protokoll.
  building: Ihre Datei wird schon erstellt.
  rate: Zu viele Anfragen. Bitte kurz warten.
  bug: labreport ist an einem eigenen Fehler gescheitert ({fault}). Ihr Entwurf ist unverändert.
  crashed: Die Berechnung ist abgestürzt. Ihr Entwurf ist unverändert.
  busy: Der Server ist ausgelastet. Versuchen Sie es gleich noch einmal.
  timeout: Die Berechnung wurde nach {seconds} Sekunden abgebrochen.
  mistakes: 'Der Bericht lässt sich erst setzen, wenn diese Angaben stimmen:'
own_table:
  title: Labor
  no_results: Hier erscheinen Ergebnisse und Diagramme. Sie legen sie unter „Auswertung“ fest.
  no_view: Die Ergebnisse erscheinen, sobald die Fehler behoben sind.
  diagram: Diagramm der Tabelle
  add: Tabelle
  name: Tabelle {number}
  rename: Tabelle umbenennen
  remove: Tabelle löschen
formula:
  insert: Namen einfügen …
  name:
    rho: Dichte
    g: Fallbeschleunigung
    nu: Kinematische Viskosität
    mu: Dynamische Viskosität
    p_vapour: Dampfdruck
    p_atm: Luftdruck
    pi: π
reference:
  figure: Abbildung
  table: Tabelle
  section: Abschnitt
  equation: Gleichung
notice:
  no_discussion: Der Bericht hat noch keine Diskussion. Schreiben Sie sie unter „Text“.
  no_text: Der Abschnitt „{name}“ hat keinen Text und fehlt deshalb im Bericht.
  not_listed: Ihr Text zu „{name}“ wird nicht gedruckt. Kreuzen Sie ihn unter „Text“ bei „Umfang und Gliederung“ an.
  no_reason: 'Messung {id}: Bitte begründen Sie den Ausschluss von Zeile {numbers}.'
