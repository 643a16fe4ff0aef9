# What editors show for each key of the protocol.
protocol:
  format: Die Version des Protokollformats, 1
  language: Die Sprache des Berichts und aller Meldungen
  report: Die Angaben des Deckblatts
  test: Wann und wo gemessen wurde
  fluid: Das Fördermedium; ohne Angabe Wasser bei 20 °C
  units: Die Einheiten der Zahlen, die ohne Einheit dastehen
  rig: Der Prüfstand oder der Pfad einer YAML-Datei, die ihn beschreibt
  evaluation: Einstellungen der Auswertung
  measurements: Die Messungen; jede beginnt mit einem Strich
  text: Eigene Abschnitte, als Markdown oder Pfad einer .md-Datei
  sources: Literatur
  tables: Eigene Tabellen mit ihrem Namen, etwa eine Kalibrierung
  results: Einzelwerte mit Namen, etwa K_mittel aus mean(formteile.K)
  diagrams: Eigene Diagramme mit ihrem Namen und Änderungen an den eingebauten
  requires: In einem Versuchsplan das, was jede Gruppe abgeben muss
  reference: Mit hidden gibt ein Versuchsplan seine eigenen Messwerte nicht weiter
  exercise: Im Versuchsplan die Aufgaben, die Studierende rechnen und die labreport prüft
  answers: Ihre Antworten, jeweils unter der Kennung der Aufgabe
report:
  symbols: Eigene Formelzeichen, jeweils unter dem Namen der Größe
  title: Der Titel des Berichts
  institution: Schule oder Hochschule
  course: Kurs oder Klasse
  term: Semester
  exercise: Name oder Nummer der Übung
  group: Die Gruppe
  authors: Die Namen der Verfasser
  supervisor: Wer die Übung betreut hat
  place: Wo der Bericht verfasst wurde
  date: Das Datum des Berichts
  logo: Der Pfad eines Bildes für das Deckblatt
  declaration: Ob eine Eigenständigkeitserklärung gedruckt wird
  units: Einheiten für den Bericht, falls andere als die eingegebenen
  length: Der volle Bericht oder ein kurzer, der in fünf Minuten gelesen ist
  sections: Die Teile, die gedruckt werden, in ihrer Reihenfolge
  include: Zusätzliche Teile, die nur auf Wunsch gedruckt werden
  titles: Überschriften eigener Abschnitte und andere Überschriften für eingebaute
test:
  date: Der Versuchstag
  start: Der Beginn des Versuchs
  end: Das Ende des Versuchs
  place: Raum oder Labor
  system_pressure: Der Anlagendruck
  remarks: Beobachtungen
  barometer: Der Luftdruck im Raum, etwa 1005 hPa
fluid:
  humidity: Die relative Feuchte, wenn es Luft ist
  name: Der Name des Mediums
  temperature: Seine Temperatur
  density: Seine Dichte, falls nicht die von Wasser
  viscosity: Seine Viskosität, dynamisch oder kinematisch
  vapour_pressure: Sein Dampfdruck, wenn es nicht der von Wasser ist
units:
  flow: Volumenstrom
  volume: Aufgefangenes Volumen
  time: Füllzeit
  dp: Differenzdruck
  head: Förderhöhe
  p_in: Überdruck am Eintritt, mit Vorzeichen
  p_out: Überdruck am Austritt
  vacuum: Unterdruck am Eintritt, positiv gezählt
  v_in: Geschwindigkeit an der Messstelle am Eintritt
  v_out: Geschwindigkeit an der Messstelle am Austritt
  height: Höhenunterschied
  speed: Drehzahl
  temperature: Temperatur
  torque: Drehmoment
  shaft_power: Wellenleistung
  electrical_power: Elektrische Leistung
  power: Jede Leistung
  length: Rohrlänge
  diameter: Durchmesser
  roughness: Rauheit
  velocity: Jede Geschwindigkeit
  density: Dichte
  viscosity: Viskosität
table:
  file: Der Pfad einer CSV-, TSV-, TXT-, XLSX-, XLS- oder ODS-Datei
  sheet: Name oder Nummer des Blatts
  rows: Die zu lesenden Zeilen, etwa 5-9
  columns: Je Spalte ihr Buchstabe, Kopf oder ihre Nummer
  units: Einheiten, die vor denen der Spaltenköpfe gelten
image:
  file: Der Pfad des Bildes
  caption: Die Bildunterschrift
  source: Die Bildquelle
rig:
  name: Kennzeichnet den Prüfstand über Versuche hinweg
  pumps: Die Pumpen mit ihren Namen
  valves: Die Namen der Absperrventile
  piping: Rohrstränge wie in > P1 > KH1 > out
  accessories: Weitere Bauteile für das Schema
  instruments: Das Messgerät jeder Spalte
  taps: Die beiden Druckmessstellen
  images: Fotos des Prüfstands
  units: Die Einheiten der Zahlen des Prüfstands
  format: Die Version des Formats, 1
  constants: Benannte Werte für Formeln, etwa D mit 27,2 mm oder Cd mit 0,97 ± 0,01
  formulas: Spalten, die aus anderen berechnet werden, etwa electrical_power aus U * I
  tables: Kalibriertabellen, in denen die Formeln des Prüfstands nachschlagen
pump:
  make: Hersteller
  type: Typ
  number: Seriennummer
  speeds: Eine Drehzahl, eine Liste oder benannte Stufen
  same_as: Eine baugleiche Pumpe, deren Angaben übernommen werden
  check_valve: Ob sie ein Rückschlagventil hat
  impeller: Der Laufraddurchmesser
  impeller_law: Wie Kennlinien auf ein anderes Laufrad umgerechnet werden; ohne Angabe wie für ein abgedrehtes
  motor_efficiency: Der Motorwirkungsgrad in %
  motor_power: Die Nennleistung des Motors
  curve: Die Kennlinie aus dem Datenblatt
  guarantee: Der Garantiepunkt
  branch_loss: Der Verlust ihrer eigenen Leitung im gemeinsamen Betrieb
branch_loss:
  flow: Ein Volumenstrom durch die Pumpe
  loss: Der Verlust der Leitung bei diesem Volumenstrom
curve:
  speed: Die Drehzahl, für die die Kennlinie gilt
  points: Eine Tabelle mit flow und dp oder head
guarantee:
  flow: Garantierter Volumenstrom
  dp: Garantierter Differenzdruck
  head: Garantierte Förderhöhe
  speed: Die Drehzahl, für die er gilt
  efficiency: Garantierter Wirkungsgrad in %
  tolerance: Toleranzen in %. Mit Vorzeichen, etwa +6 %, gilt eine Toleranz nur für diese Seite
tolerance:
  flow: Des Volumenstroms
  head: Der Förderhöhe
  efficiency: Des Wirkungsgrads
instrument:
  type: Art des Messgeräts
  make: Hersteller
  number: Seriennummer
  range: Messbereich, von und bis
  resolution: Der kleinste ablesbare Schritt
  accuracy: Etwa 0,05 bar, 2 %, 1,6 % FS oder Klasse 1,6
taps:
  inlet_diameter: Der Innendurchmesser an der Messstelle am Eintritt
  outlet_diameter: Der Innendurchmesser an der Messstelle am Austritt
  height: Die Höhe des Manometers am Austritt über dem am Eintritt
  inlet_height: Die Höhe des saugseitigen Manometers über der Pumpenwelle
evaluation:
  system_table: Die Δp-Stufen für die Tabelle der Anlagenkennlinie
  fit: Der Ansatz für die Pumpenkennlinien
  speeds: Drehzahlen, für die Kennlinien vorhergesagt werden
  motor_reserve: Die Leistungsreserve des Motors; ohne Angabe 10 %
  impellers: Laufraddurchmesser, für die Kennlinien vorhergesagt werden
  duty: Ein Lastprofil, über das Drossel- und Drehzahlregelung verglichen werden
duty:
  profile: Die Volumenströme, jeder mit seinen Stunden
  price: Der Preis einer kWh, etwa 0,30 €
load:
  flow: Der Volumenstrom
  hours: Die Betriebsstunden bei diesem Volumenstrom
measurement:
  control: Die Regelungsart; bei speed bleibt die Drossel offen, und jede Zeile hat ihre eigene Drehzahl
  id: Ein eindeutiger Name; ohne Angabe die Position
  title: Ein Titel
  time: Die Uhrzeit
  remarks: Beobachtungen
  pumps: Die laufenden Pumpen mit Drehzahl oder Stufe
  arrangement: Die Schaltung der Pumpen, als einzeln, parallel, Reihe oder Formel wie (P1 || P2) + P3
  open: Die offenen Ventile; die übrigen sind zu
  valves: Jedes Ventil mit auf oder zu
  readings: Die Tabelle der Drosselkurve
  system: Die Anlagenkennlinie
  exclude: Zeilen, die nicht in die Kennlinie eingehen, mit Grund
  fit: Der Ansatz für diese Pumpenkennlinie
  claimed: Eigene Handrechnungen, die geprüft werden
  suction_test: Eine Tabelle bei festem Volumenstrom und stufenweise gesenktem Saugdruck
  impeller: Der Laufraddurchmesser in dieser Messung
  constants: Benannte Werte für Formeln, etwa D mit 27,2 mm oder Cd mit 0,97 ± 0,01
  formulas: Spalten, die aus anderen berechnet werden, etwa electrical_power aus U * I
system:
  points: Wertepaare bei ganz geöffneter Drossel
  static: Der statische Anteil als Höhe oder Druck; mit „fit“ folgt er aus den Anlagenpunkten
  pipes: Rohre und Apparate
static:
  height: Die geodätische Höhe
  pressure_difference: Der Druckunterschied der beiden Behälter
pipe:
  name: Ein Name für den Bericht
  length: Länge
  diameter: Innendurchmesser
  dn: Nennweite, als Innendurchmesser in mm gerechnet
  roughness: Rauheit
  material: Werkstoff
  friction_factor: Rohrreibungszahl λ
  fittings: Armaturen und Formstücke mit ihrer Anzahl
  zeta: Widerstandsbeiwerte ζ, die addiert werden
  flow: Der Volumenstrom, bei dem der Verlust eines Apparats bekannt ist
  loss: Der Verlust des Apparats bei diesem Volumenstrom
claimed:
  x: Die Anlagenkonstanten, in flow²/dp aus units
  system_table: Eine Tabelle mit dp und flow
  operating_point: Der Betriebspunkt
point:
  flow: Volumenstrom
  dp: Differenzdruck
  head: Förderhöhe
text:
  summary: Zusammenfassung
  task: Aufgabenstellung
  setup: Versuchsaufbau
  procedure: Durchführung
  discussion: Diskussion
  theory: Grundlagen
  introduction: Einleitung
  conclusion: Fazit
own_table:
  caption: Die Beschriftung der Tabelle
  readings: Ihre Spalten, in jeder Form, die auch die Messwerte einer Messung haben können
  constants: Benannte Werte für Formeln, etwa D mit 27,2 mm oder Cd mit 0,97 ± 0,01
  formulas: Spalten, die aus anderen berechnet werden, etwa electrical_power aus U * I
  group_by: Die Spalte, deren Wörter oder Zahlen die Zeilen in Gruppen teilen
  exclude: Zeilen, die in Summen, Mittelwerte, Ausgleichskurven und Kalibrierungen nicht eingehen, jeweils mit Grund
diagram:
  y2: Spalten auf einer zweiten senkrechten Achse, rechts
  lines: Theoriekurven mit ihrem Namen, jede eine Formel der Spalte x
  x: Die Spalte auf der waagerechten Achse
  y: Eine oder mehrere Spalten auf der senkrechten Achse
  table: Die eigene Tabelle, die gezeichnet wird
  measurements: Die Messungen, die gezeichnet werden; sonst alle, die diese Spalten haben
  fit: Die Ausgleichskurve, deren Gleichung gedruckt wird
  log: Die logarithmischen Achsen
  x_range: Anfang und Ende der waagerechten Achse
  y_range: Anfang und Ende der senkrechten Achse
  caption: Die Beschriftung des Diagramms
  hide: Teile, die entfallen; mit all entfällt das ganze Diagramm
  corrected: Ob jede Zeile auf die Drehzahl ihrer Messung umgerechnet wird
requires:
  readings: Die Mindestzahl der Messpunkte je Messung
  text: Die Abschnitte, die jede Gruppe schreiben muss
exercise:
  results: Wann Studierende die berechneten Tabellen und Kennlinien sehen
  tolerance: Zulässige Abweichung einer Antwort; ohne Angabe 2 %
  tasks: Die Aufgaben, jede unter einer frei gewählten Kennung
task:
  value: Der gesuchte Wert, mit dem Namen, den labreport placeholders nennt
  question: Die Aufgabe in eigenen Worten; ohne Wert eine Frage, die von Hand bewertet wird
  section: Der zu schreibende Abschnitt, etwa discussion
  points: Erreichbare Punkte; ohne Angabe 1
  tolerance: Zulässige Abweichung dieser Antwort
  hint: Ein Hinweis, der bei der Aufgabe steht
  working: Ob der Rechenweg verlangt ist
  words: Mindestzahl der Wörter
answer:
  value: Ihr Ergebnis mit Einheit
  working: Ihr Rechenweg als Text mit Formeln oder der Name eines Fotos
