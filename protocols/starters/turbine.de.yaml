# The German words of turbine.yaml. What "names" lists is renamed first; each other entry then replaces the English one.
names:
  operation: Betriebspunkte
  Without losses: Verlustfrei
  Power: Leistung
  Yield: Wirkungsgrad
  Ratio: Laufzahl
  Reason: Begründung
  Discussion: Diskussion

report:
  title: Kennlinien einer Peltonturbine
  titles: {principles: Grundlagen, theory: Rechenverfahren}

rig:
  instruments:
    flow:
      type: Magnetisch-induktiver Durchflussmesser
    p:
      type: Manometer vor der Düse
    speed:
      type: Optischer Drehzahlmesser
    F:
      type: Kraftaufnehmer der Bremse

tables:
  Betriebspunkte:
    caption: Betriebspunkte der Turbine

diagrams:
  moment:
    caption: Drehmoment über der Drehzahl
  efficiency:
    caption: Wirkungsgrad über der Laufzahl

text:
  task: |
    Eine Peltonturbine ist bei zwei Düsenstellungen abzubremsen. Zu bestimmen sind Drehmoment, Leistung und
    Wirkungsgrad über der Drehzahl sowie für jede Stellung der beste gemessene Wirkungsgrad und die Durchgangsdrehzahl
    $n_\mathrm{max}$.
  principles: |
    Die Düse setzt den Druck $p$ im verlustfreien Fall in einen Strahl der Geschwindigkeit $c = \sqrt{2 p / \rho}$ um.
    Die Becher laufen mit $u = \pi D n$ und lenken den Strahl fast vollständig um; die Kraft auf sie beträgt höchstens
    $2 \rho \dot V (c - u)$. Das Drehmoment fällt daher vom Stillstand bis zur Durchgangsdrehzahl linear ab. Mit der
    Laufzahl $k_u = u / c$ ist der Wirkungsgrad höchstens

    $$ \eta = 4 \, k_u \, (1 - k_u) $$ (ideal)

    Er ist am größten, wenn die Becher halb so schnell sind wie der Strahl, denn dann verlässt das Wasser sie ohne
    Geschwindigkeit. Reibung in Düse, Bechern und Lagern senkt dieses Maximum und verschiebt es zu etwas kleinerer
    Drehzahl.
  setup: |
    Der Strahl trifft das Laufrad auf dem Strahlkreis mit dem Durchmesser $D$ ({{ figure.turbine }}). Die Düsennadel
    stellt den Volumenstrom ein, während der Druck $p$ konstant gehalten wird. Eine Bremse stellt die Drehzahl ein;
    ihr Hebel der Länge $r$ drückt mit der Kraft $F$ auf einen Kraftaufnehmer. Das Wasser hat die Dichte
    {{ fluid.density }}.

    ![Düse, Laufrad und Bremshebel](turbine.svg)
  # Die Diskussion schreiben Sie selbst. Bei welcher Laufzahl ist der Wirkungsgrad am größten? Wo bleibt die übrige
  # Leistung?
  discussion:

exercise:
  tasks:
    Leistung:
      question: Berechnen Sie die Wellenleistung in Zeile 4.
    Wirkungsgrad:
      question: Berechnen Sie den Wirkungsgrad in Zeile 4.
    Laufzahl:
      question: Berechnen Sie die Laufzahl in Zeile 4.
    Begründung:
      question: Warum hängt die beste Drehzahl kaum vom Volumenstrom ab?
