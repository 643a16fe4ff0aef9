# The German words of pipe-friction.yaml. What "names" lists is renamed first; each other entry then replaces the English one.
names:
  tube: Messrohr
  regime: Strömung
  Velocity: Geschwindigkeit
  Factor: Reibungszahl
  Bore: Durchmesser
  Discussion: Diskussion

report:
  title: Rohrreibung
  titles: {principles: Grundlagen, theory: Rechenverfahren}

rig:
  instruments:
    volume:
      type: Messzylinder
    time:
      type: Stoppuhr
    dp:
      type: Differenzdruckaufnehmer

tables:
  Messrohr:
    caption: Rohrreibungszahl des Messrohrs

diagrams:
  friction:
    caption: Rohrreibungszahl über der Reynolds-Zahl

text:
  task: |
    Der Druckverlust eines glatten Rohrs ist bei laminarer und bei turbulenter Strömung zu messen. Daraus sind die
    Rohrreibungszahl $\lambda$ und für jede Strömungsform der Exponent $m$ in $\lambda \sim Re^m$ zu bestimmen und mit
    der Theorie zu vergleichen.
  principles: |
    Die Wandreibung lässt den Druck längs eines Rohrs sinken. Bei der mittleren Geschwindigkeit $v$ beträgt der
    Verlust eines Rohrs mit der Länge $L$ und dem Innendurchmesser $d$

    $$ \Delta p = \lambda \, \dfrac{L}{d} \, \dfrac{\rho}{2} \, v^2 $$ (darcy)

    Im glatten Rohr hängt $\lambda$ nur von der Reynolds-Zahl $Re = v d / \nu$ ab. Unter etwa 2300 ist die Strömung
    laminar, und nach Hagen und Poiseuille gilt $\lambda = 64 / Re$. Über etwa 4000 ist sie turbulent; bis 100 000
    gilt dann nach Blasius $\lambda = 0{,}3164 / Re^{0{,}25}$. In doppelt logarithmischer Darstellung sind beide
    Gesetze Geraden mit den Steigungen −1 und −0,25.
  setup: |
    Wasser strömt durch ein waagerechtes, gezogenes Messingrohr ({{ figure.pipe-friction }}). Die erste
    Druckmessstelle liegt so weit hinter dem Einlauf, dass die Strömung ausgebildet ist. Ein Nadelventil stellt den
    Volumenstrom ein. Er folgt aus der Zeit $t$, in der das Volumen $V$ in einen Messzylinder läuft. Das Wasser hat
    die Dichte {{ fluid.density }}.

    ![Messrohr mit Druckmessstellen, Nadelventil und Messzylinder](pipe-friction.svg)
  # Die Diskussion schreiben Sie selbst. Wie gut folgen die Messpunkte den beiden Gesetzen? Welche Fehlergrenze wiegt
  # am schwersten?
  discussion:

exercise:
  tasks:
    Geschwindigkeit:
      question: Berechnen Sie die mittlere Geschwindigkeit in Zeile 3.
    Reynolds:
      question: Berechnen Sie die Reynolds-Zahl in Zeile 3.
    Reibungszahl:
      question: Berechnen Sie die Rohrreibungszahl in Zeile 3.
    Durchmesser:
      question: Warum ändert ein kleiner Fehler im Durchmesser die Rohrreibungszahl so stark?
