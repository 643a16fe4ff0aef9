# A starter with a made-up rig and made-up readings: labreport new DIR --experiment displacement-pump
# Without --exercise, the keys "reference" and "exercise" are left out. The German words are in displacement-pump.de.yaml.
format: 1
language: en

report:
  title: Characteristic curves of a gear pump
  institution:
  course:
  group:
  authors: [Name 1, Name 2]
  date:
  sections: [cover, summary, task, principles, setup, evaluation, uncertainty, discussion, calculations, theory]
  titles: {principles: Theory, theory: Methods of calculation}

fluid:
  name: Hydraulic oil
  temperature: 40 °C
  density: 860 kg/m³
  viscosity: 46 mm²/s

rig:
  constants:
    V_g: 8.00 ± 0.04 ml
  instruments:
    dp:
      type: Differential pressure transmitter
      accuracy: 0.5 % + 0.1 bar
    speed:
      type: Optical tachometer
      accuracy: 0.1 %
    flow:
      type: Gear flowmeter
      accuracy: 0.5 %
    torque:
      type: Torque sensor
      accuracy: 0.05 N·m

tables:
  operation:
    caption: Efficiencies of the gear pump
    readings:
      dp in bar:      [10.0, 20.0, 40.0, 60.0, 80.0, 100.0]
      speed in 1/min: [1480, 1476, 1467, 1459, 1450, 1441]
      flow in l/min:  [11.75, 11.58, 11.33, 11.04, 10.76, 10.49]
      torque in N·m:  [1.89, 3.25, 5.90, 8.58, 11.30, 13.89]
    formulas:
      eta_vol in %: flow / (V_g * speed)
      eta_hm in %: dp * V_g / (2 * pi * torque)
      eta in %: eta_vol * eta_hm

results:
  V_0 in ml: intercept(operation.flow / operation.speed, operation.dp)
  M_0 in N·m: intercept(operation.torque, operation.dp)
  eta_max in %: max(operation.eta)

diagrams:
  delivery:
    caption: Flow and torque over the pressure rise
    table: operation
    x: dp
    y: flow
    y2: torque
    y_range: [0, -]
    fit: linear
  efficiencies:
    caption: Efficiencies over the pressure rise
    table: operation
    x: dp
    y: [eta_vol, eta_hm, eta]

text:
  task: |
    Measure the flow and the torque of a gear pump over its pressure rise, and work out its efficiencies. Find the
    volume $V_0$ that it delivers in a turn without load, and the torque $M_0$ that it then needs.
  principles: |
    A displacement pump moves the volume $V_g$ in each turn, whatever the pressure. Without losses, its flow and
    torque would be

    $$ \dot V_\mathrm{th} = V_g \, n \qquad M_\mathrm{th} = \dfrac{V_g \, \Delta p}{2 \pi} $$ (ideal)

    Some oil leaks back through the gaps. That flow is laminar, so it grows in proportion to the pressure rise, and
    the volumetric efficiency $\eta_\mathrm{vol}$ falls. Friction adds to the torque, which the hydraulic-mechanical
    efficiency $\eta_\mathrm{hm}$ describes. The overall efficiency $\eta$ is the product of the two.
  setup: |
    The pump draws oil from a tank and returns it through a throttle, which sets the pressure
    ({{ figure.displacement-pump }}). A relief valve protects the rig, and stays shut during the readings. A cooler
    keeps the oil's temperature steady. The density of the oil is {{ fluid.density }}.

    ![The pump with its relief valve, throttle and flowmeter](displacement-pump.svg)
  # The discussion is yours to write. Which loss matters most at low pressure, and which at high? What would warmer
  # oil change?
  discussion:

reference: hidden

exercise:
  tasks:
    Volumetric:
      value: tables.operation.readings.5.eta_vol
      question: Work out the volumetric efficiency in row 5.
      tolerance: 1 %
      points: 2
    Mechanical:
      value: tables.operation.readings.5.eta_hm
      question: Work out the hydraulic-mechanical efficiency in row 5.
      tolerance: 1 %
      working: yes
      points: 3
    Overall:
      value: tables.operation.readings.5.eta
      question: Work out the overall efficiency in row 5.
      points: 1
    Reason:
      question: Why must this pump never run against a shut valve, while a centrifugal pump may?
      words: 40
      points: 4
    Discussion:
      section: discussion
      words: 120
      points: 8
