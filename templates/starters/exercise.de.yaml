# Versuchsplan mit Aufgaben. Ersetzen Sie Prüfstand, Messwerte und Aufgaben durch Ihre eigenen.
# Geben Sie diese Datei nicht weiter: Sie enthält Ihre Messwerte und damit die Lösungen.
#   labreport check protocol.yaml               zeigt jede Aufgabe mit ihrer Lösung
#   labreport placeholders protocol.yaml        nennt die Werte, nach denen eine Aufgabe fragen kann
#   labreport new gruppe --rig protocol.yaml    schreibt die Fassung zum Austeilen
#   labreport serve protocol.yaml               stellt diese Fassung als Laborseite bereit
#   labreport sheets protocol.yaml              druckt leere Messblätter mit den Aufgaben
format: 1
language: de

reference: hidden  # die Gruppen erhalten weder Ihre Messwerte noch Namen, Datum oder Kommentare
requires: {readings: 6}  # mindestens so viele in jeder Messung

report:
  title: Pumpenkennlinien und Betriebspunkte
  institution:
  course:
  exercise: Laborübung 1

# Jeder Wert wird anhand der eigenen Messwerte der Gruppe geprüft.
# „1.readings.4.head“ ist die Förderhöhe in Messung 1, Zeile 4 der Messwerte.
exercise:
  results: when_solved  # wann die Gruppe berechnete Tabellen und Kennlinien sieht; oder „never“, oder „always“
  tolerance: 2 %
  tasks:
    Förderhöhe:
      value: 1.readings.4.head
      points: 2
      hint: Wie hoch ist eine Wassersäule, die diesen Druck ausübt?
    Leistung:
      value: 1.readings.4.hydraulic_power
      points: 3
      working: yes  # der Rechenweg wird verlangt, als Text oder als Foto
      hint: Rechnen Sie Volumenstrom und Druck zuerst in SI-Einheiten um.
    Drehzahl:
      value: 1.scaled.2000.readings.4.head
      question: Rechnen Sie die Förderhöhe aus Messung 1, Zeile 4, mit den Affinitätsgesetzen auf 2000 min⁻¹ um.
      points: 2
    Konstante:
      value: 1.system.x.1
      question: Berechnen Sie aus dem Anlagenpunkt der Messung 1 die Anlagenkonstante X = V̇²/Δp in (l/min)²/bar.
      points: 2
    Anlage:
      value: 1.system.table.3.flow
      question: Welcher Volumenstrom fließt bei einem Differenzdruck von 0,2 bar durch die Anlage der Messung 1?
      points: 2
      hint: Verwenden Sie Ihre Anlagenkonstante.
    Parallel:
      value: 3.operating_point.flow
      question: Zeichnen Sie Pumpen- und Anlagenkennlinie der Messung 3. Bei welchem Volumenstrom schneiden sie sich?
      points: 3
      tolerance: 5 %
    Begründung:
      question: Warum fördern zwei parallele Pumpen nicht das Doppelte, und warum bringt die Reihenschaltung hier so wenig?
      points: 4
      words: 40
    Diskussion:
      section: discussion
      points: 8
      words: 120

text:
  task: |
    Messen Sie die Kennlinie einer Umwälzpumpe bei zwei Drehzahlen sowie die zweier gleicher Pumpen in
    Parallel- und in Reihenschaltung. Notieren Sie in jeder Messung zuerst den Anlagenpunkt bei ganz
    geöffneter Drossel. Stellen Sie dann mit der Drossel mindestens sechs Volumenströme ein, beginnend
    mit dem kleinsten.

units:
  flow: l/min
  dp: bar

rig:
  name: Pumpentafel Raum 120
  pumps:
    P1:
      make: Wilo
      type: Nassläuferpumpe
      number: 865997/813.1
      speeds: {min: 2000, max: 2400}
    P2:
      same_as: P1
    P3:
      make: Wilo
      type: Nassläuferpumpe
      number: 447993/794
      speeds: 2200
  valves: [KH1, KH2, KH3, KH4, KH5]
  piping:
    - in > P1 > a > KH1 > out
    - a > KH4 > b
    - in > KH5 > b
    - b > P2 > KH2 > out
    - b > P3 > KH3 > out
  accessories: [expansion_vessel, vent, fill_drain, manometer]
  instruments:
    flow:
      type: Schwebekörperdurchflussmesser RA 65
      make: Kirchner und Tochter
      number: 32329/82
      range: [15, 150]
      accuracy: Klasse 1,6 VDI/VDE 3513
    dp:
      type: Differenzdruckmanometer
      accuracy: 0,05 bar

evaluation:
  system_table: [0.05, 0.1, 0.2, 0.3, 0.4]  # die Aufgabe „Anlage“ fragt nach dem dritten Wert
  speeds: [2000]  # die Aufgabe „Drehzahl“ braucht diese Umrechnung

# Diese Messwerte sind erfunden. Die Gruppen erhalten die Messungen mit leeren Tabellen.
measurements:
  - id: 1
    arrangement: single
    pumps: {P1: 2400}
    open: [KH1]
    system:
      points:
        flow: [77]
        dp:   [0.10]
    readings:
      flow: [15, 25, 35, 45, 55, 65, 70, 77]
      dp:   [0.46, 0.43, 0.38, 0.33, 0.26, 0.20, 0.15, 0.10]

  - id: 2
    arrangement: single
    pumps: {P1: 2000}
    open: [KH1]
    system:
      points:
        flow: [64]
        dp:   [0.07]
    readings:
      flow: [15, 20, 30, 40, 45, 50, 55, 64]
      dp:   [0.32, 0.30, 0.26, 0.21, 0.19, 0.16, 0.13, 0.07]

  - id: 3
    arrangement: parallel
    pumps: {P1: 2400, P2: 2400}
    open: [KH1, KH2, KH5]
    system:
      points:
        flow: [120]
        dp:   [0.23]
    readings:
      flow: [20, 35, 50, 65, 80, 95, 110, 120]
      dp:   [0.48, 0.45, 0.43, 0.39, 0.36, 0.31, 0.27, 0.23]

  - id: 4
    arrangement: series
    pumps: {P1: 2400, P2: 2400}
    open: [KH2, KH4]
    system:
      points:
        flow: [81]
        dp:   [0.11]
    readings:
      flow: [15, 25, 35, 45, 55, 65, 75, 81]
      dp:   [0.92, 0.86, 0.76, 0.66, 0.53, 0.38, 0.23, 0.11]
