# A starter with a made-up rig and made-up readings: labreport new DIR --experiment flow-meter
# Without --exercise, the keys "reference" and "exercise" are left out. The German words are in flow-meter.de.yaml.
format: 1
language: en

report:
  title: Calibration of an orifice plate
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
    D: 50.0 ± 0.1 mm
    d: 25.00 ± 0.02 mm
  instruments:
    volume:
      type: Measuring tank
      accuracy: 0.5 %
    time:
      type: Stopwatch
      accuracy: 0.2 s
    dp:
      type: Differential pressure transmitter
      accuracy: 0.5 % + 0.1 mbar

tables:
  calibration:
    caption: Calibration of the orifice plate
    readings:
      volume:     50 l
      time in s:  [100.6, 71.3, 55.4, 45.4, 38.6, 33.3, 29.5]
      dp in mbar: [12.7, 25.2, 42.1, 62.9, 88.2, 118.2, 152.3]
    formulas:
      flow in l/s: volume / time
      Re: 4 * flow / (pi * D * nu)
      C: 4 * flow / (pi * d^2) * sqrt(rho * (1 - (d / D)^4) / (2 * dp))

results:
  C_m: mean(calibration.C)
  m: slope(ln(calibration.flow / (1 l/s)), ln(calibration.dp / (1 mbar)))

diagrams:
  curve:
    caption: Calibration curve of the orifice plate
    table: calibration
    x: dp
    y: flow
    fit: power
  coefficient:
    caption: Discharge coefficient over the Reynolds number
    table: calibration
    x: Re
    y: C
    lines:
      Mean: C_m

text:
  task: |
    Calibrate an orifice plate against a measuring tank. Find its mean discharge coefficient $C_m$, and the exponent
    $m$ in $\dot V \sim \Delta p^m$.
  principles: |
    The orifice speeds the flow up, so its pressure falls. With the ratio of diameters $\beta = d / D$, continuity and
    Bernoulli's equation give

    $$ \dot V = \dfrac{C}{\sqrt{1 - \beta^4}} \, \dfrac{\pi}{4} \, d^2 \, \sqrt{\dfrac{2 \, \Delta p}{\rho}} $$ (meter)

    The discharge coefficient $C$ allows for friction, and above all for the jet, which goes on narrowing behind the
    sharp edge. It is about 0.6 for an orifice plate, and nearly 1 for a venturi. At high Reynolds numbers it hardly
    changes, so the flow grows with the root of the pressure difference.
  setup: |
    The orifice of bore $d$ sits in a long straight pipe of bore $D$, with a pressure tap at each face
    ({{ figure.flow-meter }}). A valve behind it sets the flow. The true flow is found from the time $t$ in which the
    volume $V$ collects in a measuring tank. The density of the water is {{ fluid.density }}.

    ![The orifice plate with its pressure taps, the valve and the measuring tank](flow-meter.svg)
  # The discussion is yours to write. Is one coefficient enough for the whole range? Why is an orifice poor at small
  # flows?
  discussion:

reference: hidden

exercise:
  tasks:
    Rate:
      value: tables.calibration.readings.4.flow
      question: Work out the flow in row 4.
      points: 1
    Reynolds:
      value: tables.calibration.readings.4.Re
      question: Work out the Reynolds number of the pipe in row 4.
      points: 2
    Coefficient:
      value: tables.calibration.readings.4.C
      question: Work out the discharge coefficient in row 4.
      working: yes
      points: 3
    Reason:
      question: Why is the coefficient of an orifice plate so much smaller than that of a venturi?
      words: 40
      points: 4
    Discussion:
      section: discussion
      words: 120
      points: 8
