# A starter with a made-up rig and made-up readings: labreport new DIR --experiment fan
# Without --exercise, the keys "reference" and "exercise" are left out. The German words are in fan.de.yaml.
format: 1
language: en

report:
  title: Characteristic curves of a centrifugal fan
  institution:
  course:
  group:
  authors: [Name 1, Name 2]
  date:
  sections: [cover, summary, task, principles, setup, evaluation, uncertainty, discussion, calculations, theory]
  titles: {principles: Theory, theory: Methods of calculation}

test:
  barometer: 990 hPa

fluid:
  name: air
  temperature: 22 °C

rig:
  constants:
    d: 100.0 ± 0.2 mm
    alpha: 0.98 ± 0.01
    d_2: 125.0 ± 0.5 mm
    D: 200 mm
  instruments:
    speed:
      type: Optical tachometer
      accuracy: 0.2 %
    dp_e:
      type: Micromanometer at the nozzle
      accuracy: 0.5 % + 0.2 Pa
    p_2:
      type: Micromanometer at the outlet
      accuracy: 0.5 % + 1 Pa
    torque:
      type: Torque sensor
      accuracy: 2 mN·m

tables:
  operation:
    caption: Operating points of the fan
    group_by: speed
    readings:
      speed in 1/min: [2000, 2000, 2000, 2000, 2000, 2000, 2800, 2800, 2800, 2800, 2800, 2800]
      dp_e in Pa:     [3.9, 15.1, 34.8, 61.8, 95.7, 138.1, 13.4, 47.0, 92.9, 152.7, 225.6, 303.0]
      p_2 in Pa:      [276, 268, 240, 199, 147, 77, 544, 499, 438, 345, 225, 102]
      torque in mN·m: [94, 107, 120, 135, 153, 180, 190, 221, 252, 281, 320, 361]
    formulas:
      flow in m³/h: alpha * pi / 4 * d^2 * sqrt(2 * dp_e / rho)
      dp_t in Pa: p_2 + rho / 2 * (4 * flow / (pi * d_2^2))^2
      eta in %: flow * dp_t / (2 * pi * speed * torque)
      phi: 4 * flow / (pi^2 * D^3 * speed)
      psi: 2 * dp_t / (rho * (pi * D * speed)^2)

results:
  eta_max in %: max(operation.eta)

diagrams:
  curves:
    caption: Total pressure rise and efficiency over the flow
    table: operation
    x: flow
    y: dp_t
    y2: eta
    fit: quadratic
  similarity:
    caption: Pressure coefficient over the flow coefficient
    table: operation
    x: phi
    y: psi

text:
  task: |
    Measure the total pressure rise and the efficiency of a fan at two speeds. Find the best measured efficiency of
    each speed, and test the laws of similarity.
  principles: |
    A fan raises the pressure so little that the air's density $\rho$ counts as constant. This one draws from the
    still air of the room. Its total pressure rise is therefore the static gauge pressure at the outlet plus the
    dynamic pressure there:

    $$ \Delta p_t = p_2 + \dfrac{\rho}{2} \, v_2^2 $$ (total)

    The efficiency $\eta$ is the air power $\dot V \Delta p_t$ over the shaft power. At similar points, the flow grows
    with the speed and the pressure rise with its square. So with the tip speed $u = \pi D n$, the pressure
    coefficient $\psi = 2 \Delta p_t / (\rho u^2)$ over the flow coefficient $\varphi = 4 \dot V / (\pi D^2 u)$ is one
    curve for all speeds.
  setup: |
    The fan has an impeller of diameter $D$ ({{ figure.fan }}). It draws through an inlet nozzle of bore $d$ and flow
    coefficient $\alpha$, whose suction $\Delta p_e$ gives the flow. A damper at the end of the outlet duct, of bore
    $d_2$, sets the operating point. The density of the air is {{ fluid.density }}.

    ![The fan with its inlet nozzle, outlet duct and damper](fan.svg)
  # The discussion is yours to write. Do both speeds give one dimensionless curve? Where should the fan be run?
  discussion:

reference: hidden

exercise:
  tasks:
    Rate:
      value: tables.operation.readings.4.flow
      question: Work out the flow in row 4.
      hint: The density of the air follows from the barometer and the temperature.
      points: 2
    Rise:
      value: tables.operation.readings.4.dp_t
      question: Work out the total pressure rise in row 4.
      points: 2
    Efficiency:
      value: tables.operation.readings.4.eta
      question: Work out the efficiency in row 4.
      working: yes
      points: 3
    Reason:
      question: How do the curves change when the fan moves hot air?
      words: 40
      points: 4
    Discussion:
      section: discussion
      words: 120
      points: 8
