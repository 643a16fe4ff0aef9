# A starter with a made-up rig and made-up readings: labreport new DIR --experiment jet
# Without --exercise, the keys "reference" and "exercise" are left out. The German words are in jet.de.yaml.
format: 1
language: en

report:
  title: Force of a water jet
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
    d: 10.00 ± 0.05 mm
    s: 35 ± 1 mm
    a: 150.0 ± 0.5 mm
    m: 600 ± 1 g
  instruments:
    flow:
      type: Electromagnetic flowmeter
      accuracy: 1 %
    y:
      type: Scale on the lever
      accuracy: 1 mm

tables:
  forces:
    caption: Momentum flow and force of the jet
    group_by: vane
    readings:
      vane: [plate, plate, plate, plate, plate, cup, cup, cup, cup, cup]
      flow in l/min: [14.0, 18.0, 22.0, 26.0, 30.0, 14.0, 18.0, 22.0, 26.0, 30.0]
      y in mm:       [17, 28, 42, 58, 78, 31, 53, 80, 113, 153]
    formulas:
      v_0 in m/s: 4 * flow / (pi * d^2)
      v in m/s: sqrt(v_0^2 - 2 * g * s)
      J in N: rho * flow * v
      F in N: m * g * y / a

results:
  k: slope0(forces.F, forces.J)

diagrams:
  force:
    caption: Force on the vanes over the momentum flow
    table: forces
    x: J
    y: F
    fit: proportional
    lines:
      Theory, 90°: J
      Theory, 180°: 2 * J

text:
  task: |
    Measure the force of a water jet on a flat plate and on a hemispherical cup. Find the ratio $k$ of force to
    momentum flow for each, and compare it with theory.
  principles: |
    A jet of velocity $v$ carries the momentum flow $J = \rho \dot V v$. If a vane turns it through the angle $\beta$
    without slowing it, the balance of momentum gives the force

    $$ F = \rho \, \dot V \, v \, (1 - \cos \beta) $$ (momentum)

    So $k = F / J$ is 1 for the plate, which turns the jet through 90°, and 2 for the cup, which turns it through
    180°. The jet leaves the nozzle at $v_0$, and gravity slows it to $v$ as it rises by $s$ to the vane.
  setup: |
    The jet rises from a nozzle of bore $d$ and meets the vane, which hangs on a lever at the distance $a$ from its
    pivot ({{ figure.jet }}). Without flow, a spring balances the lever with the sliding mass $m$ at zero. At each
    flow, the mass is moved by $y$ until the lever is level again. The density of the water is {{ fluid.density }}.

    ![The nozzle, the vane and the lever with its sliding mass](jet.svg)
  # The discussion is yours to write. Do the forces differ from theory by more than their uncertainty? If so, why?
  discussion:

reference: hidden

exercise:
  tasks:
    Flux:
      value: tables.forces.readings.4.J
      question: Work out the momentum flow at the vane in row 4.
      working: yes
      points: 3
    Thrust:
      value: tables.forces.readings.4.F
      question: Work out the measured force in row 4.
      points: 2
    Slope:
      value: results.k.groups.cup
      question: Find the ratio of force to momentum flow for the cup, from a line through the origin.
      tolerance: 5 %
      points: 3
    Reason:
      question: Why does the cup fall further short of theory than the plate?
      words: 40
      points: 4
    Discussion:
      section: discussion
      words: 120
      points: 8
