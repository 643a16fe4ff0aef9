# The German words of flow-meter.yaml. What "names" lists is renamed first; each other entry then replaces the English one.
names:
  calibration: Kalibrierung
  Mean: Mittelwert
  Rate: Volumenstrom
  Coefficient: Koeffizient
  Reason: Begründung
  Discussion: Diskussion

report:
  title: Kalibrierung einer Messblende
  titles: {principles: Grundlagen, theory: Rechenverfahren}

rig:
  instruments:
    volume:
      type: Messbehälter
    time:
      type: Stoppuhr
    dp:
      type: Differenzdruckaufnehmer

tables:
  Kalibrierung:
    caption: Kalibrierung der Messblende

diagrams:
  curve:
    caption: Kalibrierkurve der Messblende
  coefficient:
    caption: Durchflusskoeffizient über der Reynolds-Zahl

text:
  task: |
    Eine Messblende ist mit einem Messbehälter zu kalibrieren. Zu bestimmen sind ihr mittlerer Durchflusskoeffizient
    $C_m$ und der Exponent $m$ in $\dot V \sim \Delta p^m$.
  principles: |
    Die Blende beschleunigt die Strömung, sodass ihr Druck sinkt. Mit dem Durchmesserverhältnis $\beta = d / D$ folgt
    aus der Kontinuitäts- und der Bernoulli-Gleichung

    $$ \dot V = \dfrac{C}{\sqrt{1 - \beta^4}} \, \dfrac{\pi}{4} \, d^2 \, \sqrt{\dfrac{2 \, \Delta p}{\rho}} $$ (meter)

    Der Durchflusskoeffizient $C$ erfasst die Reibung und vor allem die Einschnürung des Strahls hinter der scharfen
    Kante. Er beträgt bei einer Blende etwa 0,6 und bei einem Venturirohr fast 1. Bei großen Reynolds-Zahlen ändert er
    sich kaum; der Volumenstrom wächst dann mit der Wurzel des Wirkdrucks.
  setup: |
    Die Blende mit der Öffnung $d$ sitzt in einem langen geraden Rohr mit dem Innendurchmesser $D$; der Druck wird
    unmittelbar vor und hinter ihr entnommen ({{ figure.flow-meter }}). Ein Ventil stellt den Volumenstrom ein. Sein
    Bezugswert folgt aus der Zeit $t$, in der das Volumen $V$ in einen Messbehälter läuft. Das Wasser hat die Dichte
    {{ fluid.density }}.

    ![Messblende mit Druckentnahmen, Ventil und Messbehälter](flow-meter.svg)
  # Die Diskussion schreiben Sie selbst. Genügt ein Koeffizient für den ganzen Bereich? Warum eignet sich eine Blende
  # schlecht für kleine Volumenströme?
  discussion:

exercise:
  tasks:
    Volumenstrom:
      question: Berechnen Sie den Volumenstrom in Zeile 4.
    Reynolds:
      question: Berechnen Sie die Reynolds-Zahl des Rohrs in Zeile 4.
    Koeffizient:
      question: Berechnen Sie den Durchflusskoeffizienten in Zeile 4.
    Begründung:
      question: Warum ist der Koeffizient einer Blende so viel kleiner als der eines Venturirohrs?
