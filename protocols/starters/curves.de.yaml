# The German words of curves.yaml. What "names" lists is renamed first; each other entry then replaces the English one.
names:
  Head: Förderhöhe
  Power: Leistung
  Duty: Betriebspunkt
  Reason: Begründung
  Discussion: Diskussion

report:
  title: Pumpenkennlinie und Betriebspunkt
  titles: {principles: Grundlagen}

rig:
  pumps:
    P1:
      type: Umwälzpumpe
  instruments:
    flow:
      type: Magnetisch-induktiver Durchflussmesser
    dp:
      type: Differenzdruckmanometer

measurements:
  - id: 1
    title: Drosselkurve

text:
  task: |
    Die Kennlinie einer Kreiselpumpe bei konstanter Drehzahl und die Kennlinie ihrer Anlage sind zu messen. Daraus ist
    der Betriebspunkt zu bestimmen.
  principles: |
    Das Laufrad einer Kreiselpumpe führt dem Wasser Energie zu, die sich als Druckerhöhung $\Delta p$ oder als
    Förderhöhe $H = \Delta p / (\rho g)$ zeigt. Bei konstanter Drehzahl sinkt sie mit wachsendem Volumenstrom. Ein
    geschlossener Kreis hat keine Höhe zu überwinden, und seine Verluste wachsen mit dem Quadrat des Volumenstroms.
    Die Pumpe arbeitet im Schnittpunkt beider Kennlinien. Drosseln macht die Anlagenkennlinie steiler und verschiebt
    diesen Punkt auf der Pumpenkennlinie.
  setup: |
    Die Pumpe fördert Wasser in einem geschlossenen Kreis ({{ figure.schematic }}). Ein Wertepaar bei ganz geöffneter
    Drossel ergibt die Anlagenkennlinie. Danach wird die Drossel schrittweise verstellt, beginnend bei Nullförderung.
  # Die Diskussion schreiben Sie selbst. Wie verläuft die Pumpenkennlinie, und warum? Wodurch verschiebt sich der
  # Betriebspunkt?
  discussion:

exercise:
  tasks:
    Förderhöhe:
      question: Berechnen Sie die Förderhöhe in Zeile 4.
    Leistung:
      question: Berechnen Sie die Förderleistung in Zeile 4.
    Betriebspunkt:
      question: Zeichnen Sie Pumpen- und Anlagenkennlinie. Bei welchem Volumenstrom schneiden sie sich?
    Begründung:
      question: Warum sinkt die Druckerhöhung mit wachsendem Volumenstrom?
