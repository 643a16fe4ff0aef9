# The German words of impellers.yaml. What "names" lists is renamed first; each other entry then replaces the English one.
names:
  Power: Leistung
  Rate: Volumenstrom
  Head: Förderhöhe
  Reason: Begründung
  Discussion: Diskussion

report:
  title: Abdrehen des Laufrads einer Pumpe
  titles: {principles: Grundlagen}

rig:
  pumps:
    P1:
      type: Normpumpe
  instruments:
    flow:
      type: Magnetisch-induktiver Durchflussmesser
    head:
      type: Differenzdruckaufnehmer

measurements:
  - id: 1
    title: Volles Laufrad
  - id: 2
    title: Abgedrehtes Laufrad

text:
  task: |
    Die Kennlinie einer Pumpe ist mit vollem und mit abgedrehtem Laufrad zu messen. Die Abdrehregel ist zu prüfen und
    die Kennlinie für einen Durchmesser dazwischen vorherzusagen.
  principles: |
    Eine zu große Pumpe lässt sich durch Abdrehen des Laufrads dauerhaft an ihre Anlage anpassen. Die
    Umfangsgeschwindigkeit sinkt mit dem Durchmesser $D$ und die Förderhöhe mit ihrem Quadrat. Bei gleicher Drehzahl
    gilt daher näherungsweise $\dot V \sim D$ und $H \sim D^2$. Das ist eine Erfahrungsregel für kleine Änderungen:
    Gehäuse und Laufradbreite bleiben gleich, die beiden Pumpen sind also nicht geometrisch ähnlich.
  setup: |
    Die Pumpe fördert Wasser in einem Kreis mit Drossel ({{ figure.schematic }}). Zwischen den Messungen wird der
    Prüfstand entleert, das Laufrad gewechselt und die Pumpe wieder entlüftet. Die Drehzahl bleibt gleich.
  # Die Diskussion schreiben Sie selbst. Wie gut sagt die Regel die Kennlinie des abgedrehten Laufrads voraus? Wann
  # ist Abdrehen besser als eine kleinere Drehzahl?
  discussion:

exercise:
  tasks:
    Leistung:
      question: Berechnen Sie die Förderleistung in Messung 1, Zeile 4.
    Volumenstrom:
      question: Rechnen Sie den Volumenstrom dieser Zeile auf ein Laufrad von 125 mm um.
    Förderhöhe:
      question: Rechnen Sie die Förderhöhe dieser Zeile auf ein Laufrad von 125 mm um.
    Begründung:
      question: Warum gelten die Gesetze für geometrisch ähnliche Pumpen hier nicht?
