# A starter with a made-up rig and made-up readings: labreport new DIR --experiment pipe-friction
# Without --exercise, the keys "reference" and "exercise" are left out. The German words are in pipe-friction.de.yaml.
format: 1
language: en

report:
  title: Friction in a straight pipe
  institution:
  course:
  group:
  authors: [Name 1, Name 2]
  date:
  sections: [cover, summary, task, principles, setup, evaluation, uncertainty, discussion, calculations, theory]
  titles: {principles: Theory, theory: Methods of calculation}

fluid:
  temperature: 20 °C

rig:
  constants:
    d: 3.00 ± 0.02 mm
    L: 500 ± 1 mm
  instruments:
    volume:
      type: Measuring cylinder
      accuracy: 1 %
    time:
      type: Stopwatch
      accuracy: 0.2 s
    dp:
      type: Differential pressure transmitter
      accuracy: 0.5 % + 0.1 mbar

tables:
  tube:
    caption: Friction factor of the pipe
    group_by: regime
    readings:
      regime: [laminar, laminar, laminar, laminar, laminar, turbulent, turbulent, turbulent, turbulent, turbulent]
      volume in ml: [100, 100, 100, 100, 100, 500, 500, 500, 500, 500]
      time in s:    [68.3, 45.6, 34.0, 27.2, 22.7, 48.2, 38.8, 31.0, 25.5, 21.3]
      dp in mbar:   [3.7, 5.5, 7.4, 9.3, 11.2, 70.1, 101.2, 151.3, 211.6, 291.0]
    formulas:
      v in m/s: 4 * volume / (pi * d^2 * time)
      Re: v * d / nu
      lambda: 2 * dp * d / (rho * v^2 * L)

results:
  m: slope(ln(tube.lambda), ln(tube.Re))

diagrams:
  friction:
    caption: Friction factor over the Reynolds number
    table: tube
    x: Re
    y: lambda
    log: xy
    lines:
      Hagen–Poiseuille: 64 / Re
      Blasius: 0.3164 / Re^0.25

text:
  task: |
    Measure the pressure loss of a smooth pipe in laminar and in turbulent flow. Work out the friction factor
    $\lambda$, compare it with theory, and find the exponent $m$ in $\lambda \sim Re^m$ for each kind of flow.
  principles: |
    Wall friction lowers the pressure along a pipe. At the mean velocity $v$, a length $L$ of bore $d$ loses

    $$ \Delta p = \lambda \, \dfrac{L}{d} \, \dfrac{\rho}{2} \, v^2 $$ (darcy)

    In a smooth pipe, $\lambda$ depends only on the Reynolds number $Re = v d / \nu$. Below about 2300 the flow is
    laminar, and the law of Hagen and Poiseuille gives $\lambda = 64 / Re$. Above about 4000 it is turbulent, and up
    to 100 000 it follows Blasius's $\lambda = 0.3164 / Re^{0.25}$. On logarithmic axes both laws are straight lines,
    with the slopes −1 and −0.25.
  setup: |
    Water flows through a level, drawn brass pipe ({{ figure.pipe-friction }}). The first pressure tap lies far enough
    from the inlet for the flow to be fully developed. A needle valve sets the flow, which is found from the time $t$
    in which the volume $V$ collects in a measuring cylinder. The density of the water is {{ fluid.density }}.

    ![The pipe with its pressure taps, needle valve and measuring cylinder](pipe-friction.svg)
  # The discussion is yours to write. How well do the points follow the two laws? Which error limit matters most?
  discussion:

reference: hidden

exercise:
  tasks:
    Velocity:
      value: tables.tube.readings.3.v
      question: Work out the mean velocity in row 3.
      points: 2
    Reynolds:
      value: tables.tube.readings.3.Re
      question: Work out the Reynolds number in row 3.
      points: 2
    Factor:
      value: tables.tube.readings.3.lambda
      question: Work out the friction factor in row 3.
      working: yes
      points: 3
    Bore:
      question: Why does a small error in the bore change the friction factor so much?
      words: 40
      points: 4
    Discussion:
      section: discussion
      words: 120
      points: 8
