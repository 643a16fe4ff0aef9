# The German words of cavitation.yaml. What "names" lists is renamed first; each other entry then replaces the English one.
names:
  Head: Förderhöhe
  Available: Zulauf
  Required: Grenzwert
  Reason: Begründung
  Discussion: Diskussion

report:
  title: Kavitation und NPSH einer Pumpe
  titles: {principles: Grundlagen}

rig:
  pumps:
    P1:
      type: Normpumpe
  instruments:
    flow:
      type: Magnetisch-induktiver Durchflussmesser
    p_in:
      type: Druckaufnehmer
    p_out:
      type: Druckaufnehmer

measurements:
  - id: 1
    title: Kleiner Volumenstrom
  - id: 2
    title: Großer Volumenstrom

text:
  task: |
    Der Eintrittsdruck einer Pumpe ist bei zwei konstanten Volumenströmen zu senken, bis die Förderhöhe abfällt. Für
    jeden Volumenstrom ist NPSH3 zu bestimmen.
  principles: |
    Der Druck in einer Pumpe ist kurz hinter den Eintrittskanten der Schaufeln am kleinsten. Wo er auf den Dampfdruck
    sinkt, entstehen Blasen, die weiter stromab zusammenfallen. Diese Kavitation ist laut, trägt Werkstoff ab und
    versperrt schließlich die Schaufelkanäle. Der NPSH-Wert gibt an, wie weit die Energiehöhe am Eintritt über der
    Dampfdruckhöhe liegt. NPSH3 ist der Wert, bei dem die Förderhöhe um 3 % abgefallen ist. Die ersten Blasen
    entstehen deutlich früher; eine Anlage muss deshalb mehr bieten.
  setup: |
    Die Pumpe hat auf jeder Seite eine Druckmessstelle ({{ figure.schematic }}). Ein Ventil in der Saugleitung wird
    schrittweise geschlossen, während die Drossel auf der Druckseite den Volumenstrom konstant hält. Sobald die
    Förderhöhe zu sinken beginnt, werden die Schritte kleiner. Das Wasser hat die Dichte {{ fluid.density }}.
  # Die Diskussion schreiben Sie selbst. Wie ändert sich NPSH3 mit dem Volumenstrom? Wie hoch dürfte die Pumpe über
  # einem offenen Behälter stehen?
  discussion:

exercise:
  tasks:
    Förderhöhe:
      question: Berechnen Sie die Förderhöhe in Messung 1, Zeile 1.
    Zulauf:
      question: Berechnen Sie den NPSH-Wert in dieser Zeile.
      hint: Der Aufnehmer zeigt nicht den Absolutdruck.
    Grenzwert:
      question: Tragen Sie die Förderhöhe der Messung 1 über NPSH auf, und lesen Sie NPSH3 ab.
    Begründung:
      question: Warum kavitiert eine Pumpe mit heißem Wasser früher?
