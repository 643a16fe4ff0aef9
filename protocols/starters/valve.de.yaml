# The German words of valve.yaml. What "names" lists is renamed first; each other entry then replaces the English one.
names:
  strokes: Ventil
  Coefficient: Koeffizient
  Open: Vollhub
  Authority: Autorität
  Reason: Begründung
  Discussion: Diskussion

report:
  title: Kennlinie und Autorität eines Stellventils
  titles: {principles: Grundlagen, theory: Rechenverfahren}

rig:
  instruments:
    h:
      type: Skala an der Spindel
      accuracy: 0.5 % v. E.
    flow:
      type: Magnetisch-induktiver Durchflussmesser
    dp:
      type: Differenzdruckaufnehmer

tables:
  Ventil:
    caption: Durchflusskoeffizient je Hub

diagrams:
  inherent:
    caption: Grundkennlinie des Ventils
  installed:
    caption: Grund- und Betriebskennlinie, bezogen auf das offene Ventil

text:
  task: |
    Der Durchflusskoeffizient $k_v$ eines Stellventils ist über dem Hub $h$ zu messen. Zu bestimmen sind sein Wert
    $k_{vs}$ bei vollem Hub, das Stellverhältnis $S_V$ und die Ventilautorität $a_V$ in diesem Kreis.
  principles: |
    Der Durchflusskoeffizient $k_v$ ist der Volumenstrom von Wasser der Dichte $\rho_0$, der beim Druckverlust
    $\Delta p_0$ = 1 bar durch das Ventil fließt. Bei einem gleichprozentigen Ventil ändern gleiche Hubschritte ihn um
    gleiche Faktoren; auf einer logarithmischen Achse ergibt das eine Gerade:

    $$ k_v = k_{vs} \, S_V^{\,h - 1} $$ (inherent)

    Im Kreis teilt sich das Ventil den Differenzdruck $\Delta p_N$ mit den übrigen Widerständen. Die Ventilautorität
    $a_V$ ist sein Anteil bei voller Öffnung. Je kleiner sie ist, desto weiter liegt der bezogene Volumenstrom
    $q_\mathrm{rel}$ über dem bezogenen Durchflusskoeffizienten $k_\mathrm{rel}$.
  setup: |
    Eine geregelte Pumpe hält den Differenzdruck $\Delta p_N$ über dem Ventil und einem festen Widerstand konstant,
    der einen Wärmeübertrager vertritt ({{ figure.valve }}). Das Ventil wird schrittweise bis zum vollen Hub geöffnet,
    stets in derselben Richtung, damit sein Spiel ohne Einfluss bleibt. Das Wasser hat die Dichte {{ fluid.density }}.

    ![Kreis mit Pumpe, Durchflussmesser, Stellventil und festem Widerstand](valve.svg)
  # Die Diskussion schreiben Sie selbst. Ist das Ventil linear oder gleichprozentig? Wie verhielte sich ein größeres
  # Ventil in diesem Kreis?
  discussion:

exercise:
  tasks:
    Koeffizient:
      question: Berechnen Sie den kv-Wert in Zeile 5.
    Vollhub:
      question: Berechnen Sie den kv-Wert bei vollem Hub.
    Autorität:
      question: Berechnen Sie die Ventilautorität.
    Begründung:
      question: Warum lässt sich mit einem Ventil geringer Autorität schlecht regeln?
