# A starter with a made-up rig and made-up readings: labreport new DIR --experiment turbine
# Without --exercise, the keys "reference" and "exercise" are left out. The German words are in turbine.de.yaml.
format: 1
language: en

report:
  title: Characteristic curves of a Pelton turbine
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
    D: 120 ± 1 mm
    r: 100.0 ± 0.5 mm
  instruments:
    flow:
      type: Electromagnetic flowmeter
      accuracy: 1 %
    p:
      type: Pressure gauge before the nozzle
      accuracy: 0.02 bar
    speed:
      type: Optical tachometer
      accuracy: 0.5 %
    F:
      type: Load cell of the brake
      accuracy: 0.03 N

tables:
  operation:
    caption: Operating points of the turbine
    group_by: flow
    readings:
      p:              1.50 bar
      flow in l/min:  [30, 30, 30, 30, 30, 30, 30, 18, 18, 18, 18, 18, 18, 18]
      speed in 1/min: [300, 600, 900, 1200, 1500, 1800, 2100, 300, 600, 900, 1200, 1500, 1800, 2100]
      F in N:         [7.68, 6.82, 5.63, 4.58, 3.50, 2.43, 1.42, 4.35, 3.73, 3.13, 2.50, 1.86, 1.23, 0.61]
    formulas:
      M in N·m: F * r
      P in W: 2 * pi * speed * M
      eta in %: P / (flow * p)
      k_u: pi * D * speed / sqrt(2 * p / rho)

results:
  eta_max in %: max(operation.eta)
  n_max in 1/min: intercept(operation.speed, operation.M)

diagrams:
  moment:
    caption: Torque over the speed
    table: operation
    x: speed
    y: M
    fit: linear
  efficiency:
    caption: Efficiency over the speed ratio
    table: operation
    x: k_u
    y: eta
    fit: quadratic
    lines:
      Without losses: 4 * k_u * (1 - k_u)

text:
  task: |
    Brake a Pelton turbine at two settings of its nozzle. Find torque, power and efficiency over the speed, and for
    each setting the best measured efficiency and the runaway speed $n_\mathrm{max}$.
  principles: |
    Without losses, the nozzle turns the pressure $p$ into a jet of velocity $c = \sqrt{2 p / \rho}$. The buckets move
    at $u = \pi D n$ and turn the jet almost right round, so the force on them is at most $2 \rho \dot V (c - u)$. The
    torque thus falls on a straight line from standstill to runaway. With the speed ratio $k_u = u / c$, the
    efficiency is at most

    $$ \eta = 4 \, k_u \, (1 - k_u) $$ (ideal)

    It is greatest when the buckets move half as fast as the jet, for then the water leaves them at rest. Friction in
    the nozzle, the buckets and the bearings lowers that peak, and moves it to a slightly lower speed.
  setup: |
    The jet meets the wheel on its pitch circle of diameter $D$ ({{ figure.turbine }}). A needle in the nozzle sets
    the flow, while the pressure $p$ is held constant. A brake sets the speed, and its arm of length $r$ presses on a
    load cell with the force $F$. The density of the water is {{ fluid.density }}.

    ![The nozzle, the wheel and the arm of the brake](turbine.svg)
  # The discussion is yours to write. At which speed ratio is the efficiency best? Where does the rest of the power
  # go?
  discussion:

reference: hidden

exercise:
  tasks:
    Power:
      value: tables.operation.readings.4.P
      question: Work out the shaft power in row 4.
      working: yes
      points: 2
    Yield:
      value: tables.operation.readings.4.eta
      question: Work out the efficiency in row 4.
      points: 2
    Ratio:
      value: tables.operation.readings.4.k_u
      question: Work out the speed ratio in row 4.
      points: 2
    Reason:
      question: Why does the best speed hardly depend on the flow?
      words: 40
      points: 4
    Discussion:
      section: discussion
      words: 120
      points: 8
