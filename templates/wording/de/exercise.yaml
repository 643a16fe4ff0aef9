task:
  one: Aufgabe „{id}“ ({points} Punkt)
  other: Aufgabe „{id}“ ({points} Punkte)
quoted: „{id}“
finding: 'Aufgabe „{id}“: {message}'
hint: 'Hinweis: {hint}'
least_words: Mindestens {least} Wörter.
right: Das ist richtig.
by_hand: Das bewertet die Lehrperson.
points: 'Bisher erreichte Punkte: {points} von {of}.'
points_by_hand: 'Von der Lehrperson noch zu bewertende Punkte: {points}.'
waiting: Die berechneten Tabellen und Diagramme erscheinen, sobald alle Werte stimmen.
solved: Alle Werte stimmen.
solution: 'Lösung für diese Messwerte: {value}; Toleranz {tolerance}.'
no_solution: Der Versuchsplan hat dafür keine eigenen Messwerte.
withheld: '[noch nicht freigegeben]'
ask:
  value: 'Berechnen Sie: {label}.'
  read_off: 'Bestimmen Sie aus Ihren Kennlinien: {label}.'
  uncertainty: 'Berechnen Sie die erweiterte Messunsicherheit für 95 %: {label}.'
  section: Schreiben Sie den Abschnitt „{title}“.
status:
  right: richtig
  wrong: noch nicht richtig
  follow_through: Folgefehler
  open: offen
  by_hand: wird bewertet
open:
  no_readings: Aus Ihren Messwerten ergibt sich dieser Wert noch nicht. Prüfen Sie, ob die Messung, die Zeile und ihre Spalten eingetragen sind.
  no_table: Ihre Messwerte ergeben diesen Wert noch nicht. Prüfen Sie, ob die Tabelle die nötigen Zeilen und Spalten hat und ihre Gruppen so heißen wie in der Aufgabe.
  no_answer: Die Antwort fehlt noch.
  no_question: Die Antwort fehlt noch.
  no_section: Dieser Abschnitt ist noch nicht geschrieben.
  too_short:
    one: Der Text hat ein Wort; verlangt sind mindestens {least}.
    other: Der Text hat {count} Wörter; verlangt sind mindestens {least}.
  no_working: Der Wert zählt, sobald Sie den Rechenweg ergänzen, als Text oder als Foto.
  working_missing: Ergänzen Sie den Rechenweg, als Text oder als Foto.
  not_a_number: Hier wird eine Zahl mit ihrer Einheit erwartet. Worte und Rechenschritte gehören in den Rechenweg.
  no_unit: Der Zahl fehlt die Einheit, deshalb lässt sie sich nicht prüfen. Schreiben Sie eine Einheit dahinter, etwa {usual}.
  unknown_unit: „{unit}“ ist keine bekannte Einheit. Schreiben Sie nur die Zahl und ein Einheitenzeichen, etwa {usual}.
wrong:
  unknown: Das folgt nicht aus Ihren Messwerten. Rechnen Sie zuerst alles in SI-Einheiten um, und gehen Sie Ihre Schritte noch einmal durch.
  wrong_kind: „{unit}“ ist die Einheit einer anderen Größe als der gesuchten. Führen Sie die Einheiten in Ihrer Formel mit, und sehen Sie, welche herauskommt.
  head_or_pressure: „{unit}“ passt hier nicht. Eine Förderhöhe ist eine Länge, ein Differenzdruck ist ein Druck. Was ist gesucht, und wie folgt das eine aus dem anderen?
  unit: Das sieht nach einem Einheitenfehler aus. Haben Sie jeden Wert vor dem Einsetzen in SI-Einheiten umgerechnet und das Ergebnis in die Einheit, die Sie angeben?
  sign: Das sieht nach einem Vorzeichenfehler aus. Prüfen Sie, was wovon abgezogen wird und welche Richtung positiv zählt.
  sign_inlet: Das sieht nach einem Vorzeichenfehler aus. Liegt der Druck am Saugstutzen über oder unter dem Luftdruck, und wie geht er in Ihre Formel ein?
  sign_height: Das sieht nach einem Vorzeichenfehler aus. Prüfen Sie, wie die Höhe der Manometer in Ihre Formel eingeht.
  sign_velocity: Das sieht nach einem Vorzeichenfehler aus. Prüfen Sie, wie die Geschwindigkeiten in Ihre Formel eingehen.
  velocity: 'Es scheint ein Glied zu fehlen. Das Fluid hat auch kinetische Energie: Berücksichtigt Ihre Formel die Geschwindigkeit an den Messstellen?'
  height: Es scheint ein Glied zu fehlen. Sehen Sie nach, in welcher Höhe die Drücke gemessen werden.
  both_terms: 'Es scheinen Glieder zu fehlen. Die Bernoulli-Gleichung kennt drei Energieformen: Welche davon enthält Ihre Formel?'
  motor: Es scheint ein Schritt zu fehlen. Was liegt zwischen der Leistung, die der Motor aus dem Netz aufnimmt, und der Leistung an der Welle?
  static: Es scheint ein Glied zu fehlen. Was verlangt diese Anlage schon, wenn nichts strömt?
  other_row: Das scheint aus einer anderen Zeile zu stammen. Die Zeilen zählen ab 1, in der Reihenfolge Ihrer Eingabe.
  other_group: Das scheint zu einer anderen Gruppe von Zeilen zu gehören. Prüfen Sie, welche die Aufgabe nennt.
  other_measurement: Das scheint aus einer anderen Messung zu stammen. Prüfen Sie, welche die Aufgabe nennt.
  follow_through:
    one: Das folgt richtig aus Ihrer Antwort zu {tasks} und erhält als Folgefehler die Punkte. Berichtigen Sie zuerst jene Antwort, und rechnen Sie dann hier neu.
    other: Das folgt richtig aus Ihren Antworten zu {tasks} und erhält als Folgefehler die Punkte. Berichtigen Sie zuerst jene Antworten, und rechnen Sie dann hier neu.
seen:
  duty-unreachable: Für diesen Volumenstrom des Lastprofils ergeben die Kennlinien der Pumpe keine Leistung.
  rows:
    one: Zeile {rows}
    other: Zeilen {rows}
  pairs:
    one: Anlagenpunkt {rows}
    other: Anlagenpunkte {rows}
  outlier: Ein Messwert liegt weit neben den übrigen und ist vermutlich falsch abgelesen oder vertippt.
  out-of-range: Ein Messwert liegt außerhalb des Messbereichs.
  implausible-value: Aus diesen Messwerten folgt ein Ergebnis, das für eine solche Pumpe nicht möglich ist. Vermutlich stimmt eine Einheit nicht.
  efficiency-mismatch: Die Wirkungsgrade in der Tabelle passen nicht zu den übrigen Spalten.
  poor-fit: Die Messwerte streuen stark um jede glatte Kurve.
  rising-curve: Die Messwerte fallen nicht mit dem Volumenstrom, wie es bei einer Pumpe zu erwarten ist.
  system-points-disagree: Die Anlagenpunkte liegen nicht auf einer gemeinsamen Kennlinie.
  unsteady-suction-test: Der Saugversuch verlief nicht stationär.
  differs-from-reference: Die Messwerte weichen von dem ab, was dieser Prüfstand üblicherweise liefert.
  remedy: Vergleichen Sie Werte und Einheiten mit Ihren Aufzeichnungen, bevor Sie rechnen.
refused:
  unknown: Die Aufgabe „{id}“ fragt nach „{typed}“, doch so heißt kein Wert.
  unknown_fix: Der Befehl „labreport placeholders“ nennt die Namen.
  absent: Die Aufgabe „{id}“ fragt nach „{typed}“, doch das ergibt sich nicht aus den Messungen des Versuchsplans.
  absent_fix: Ergänzen Sie die nötigen Messwerte, oder wählen Sie einen Wert, den „labreport placeholders“ nennt.
  no_uncertainty: Die Aufgabe „{id}“ fragt nach „{typed}“, doch dieser Wert hat keine Messunsicherheit.
  no_uncertainty_fix: Geben Sie die Genauigkeit der Messgeräte unter rig.instruments an.
column:
  task: Aufgabe
  answer: Antwort
  solution: Lösung
  status: Prüfung
  points: Punkte
  of: Erreichbar
report:
  title: Aufgaben
  lead: labreport hat jeden Wert anhand der Messwerte dieses Berichts geprüft[[ ({table})]].
  caption: Aufgaben und Punkte
  task:
    one: Aufgabe {number} ({id}), {points} Punkt
    other: Aufgabe {number} ({id}), {points} Punkte
  see: Siehe {section}.
  working: 'Rechenweg:'
  answer: 'Antwort:'
  notes: 'Notizen:'
  check: 'Prüfung durch labreport:'
  photo: Handschriftlicher Rechenweg
  points_title: Messpunkte
  points_caption: Messpunkte
  withheld: Die Punkte sind aus den Messwerten gezeichnet, ohne Ausgleichskurve.
  results_title: Diagramme und Tabellen
  shown: labreport hat sie aus den Messwerten berechnet. Hinter ± steht die erweiterte Messunsicherheit für 95 %.
declaration:
  own:
    one: Ich versichere, dass die Messwerte, die Antworten, die Rechenwege und meine Texte von mir stammen und dass ich alle benutzten Quellen angegeben habe.
    other: Wir versichern, dass die Messwerte, die Antworten, die Rechenwege und unsere Texte von uns stammen und dass wir alle benutzten Quellen angegeben haben.
  readings: Die Aufgaben und die Beschreibung des Prüfstands stammen aus dem Versuchsplan. Das Programm labreport {version} hat die Werte geprüft, die Messpunkte gezeichnet und den Standardtext zu Aufbau,
    Durchführung und Befunden erzeugt.
  calculated: Die Aufgaben und die Beschreibung des Prüfstands stammen aus dem Versuchsplan. Das Programm labreport {version} hat die Werte geprüft, die Diagramme und Tabellen berechnet und den Standardtext
    zu Aufbau, Durchführung und Befunden erzeugt.
  always: Seine Ergebnisse waren während der Bearbeitung der Aufgaben sichtbar.
given:
  caption: Gegebene Größen
  name: Größe
  value: Wert
  motor: Motorwirkungsgrad von {pump}
  static: Statischer Anteil der Anlage ({run})
  barometer: Luftdruck
