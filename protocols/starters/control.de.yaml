# The German words of control.yaml. What "names" lists is renamed first; each other entry then replaces the English one.
names:
  Power: Leistung
  Efficiency: Wirkungsgrad
  Energy: Energie
  Reason: Begründung
  Discussion: Diskussion

report:
  title: Drossel- und Drehzahlregelung einer Pumpe
  titles: {principles: Grundlagen}

rig:
  pumps:
    P1:
      type: Kreiselpumpe mit Frequenzumrichter
  instruments:
    flow:
      type: Magnetisch-induktiver Durchflussmesser
    head:
      type: Differenzdruckaufnehmer
    electrical_power:
      type: Leistungsmessgerät

measurements:
  - id: 1
    title: Drosselregelung
  - id: 2
    title: Drehzahlregelung

text:
  task: |
    Der Volumenstrom einer Pumpe ist zuerst durch Drosseln und dann über die Drehzahl zu verringern. Zu vergleichen
    sind die Leistungsaufnahme und der Energiebedarf eines Jahres.
  principles: |
    Eine Drossel verschiebt den Betriebspunkt auf der Pumpenkennlinie nach oben und wandelt die überschüssige
    Förderhöhe in Wärme um. Eine kleinere Drehzahl verschiebt ihn auf der Anlagenkennlinie nach unten; die Pumpe
    liefert dann nur die nötige Förderhöhe. In ähnlichen Punkten gilt $\dot V \sim n$, $H \sim n^2$ und $P \sim n^3$.
    Hat die Anlage aber eine statische Förderhöhe, so sind ihre Betriebspunkte nicht ähnlich, und die Ersparnis ist
    kleiner, als die dritte Potenz verspricht.
  setup: |
    Die Pumpe fördert Wasser aus einem Behälter zu einem höher gelegenen Auslauf ({{ figure.schematic }}). In Messung
    1 läuft sie mit voller Drehzahl, und die Drossel stellt den Volumenstrom ein. In Messung 2 bleibt die Drossel
    offen, und der Umrichter stellt die Drehzahl ein.
  # Die Diskussion schreiben Sie selbst. Wie viel spart die Drehzahlregelung? Folgt die gemessene Leistung der
  # Vorhersage?
  discussion:

exercise:
  tasks:
    Leistung:
      question: Berechnen Sie die Förderleistung in Messung 1, Zeile 5.
    Wirkungsgrad:
      question: Berechnen Sie den Gesamtwirkungsgrad in dieser Zeile.
    Energie:
      question: Welche Energie braucht die gedrosselte Pumpe für 500 h bei 17 m³/h, 2000 h bei 15 m³/h und 3500 h bei 13 m³/h?
    Begründung:
      question: Warum braucht der halbe Volumenstrom hier mehr als ein Achtel der Leistung?
