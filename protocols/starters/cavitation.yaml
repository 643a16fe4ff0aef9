# A starter with a made-up rig and made-up readings: labreport new DIR --experiment cavitation
# Without --exercise, the keys "reference" and "exercise" are left out. The German words are in cavitation.de.yaml.
format: 1
language: en

report:
  title: Cavitation and NPSH of a pump
  institution:
  course:
  group:
  authors: [Name 1, Name 2]
  date:
  sections: [cover, summary, task, principles, setup, evaluation, uncertainty, discussion, sheets, calculations]
  titles: {principles: Theory}

test:
  barometer: 1005 hPa

fluid:
  temperature: 20 °C

rig:
  pumps:
    P1:
      type: End-suction pump
  accessories: [tank]
  taps: {inlet_diameter: 40 mm, outlet_diameter: 32 mm, height: 0.15 m, inlet_height: 0 m}
  instruments:
    flow:
      type: Electromagnetic flowmeter
      accuracy: 1 %
    p_in:
      type: Pressure transmitter
      accuracy: 0.005 bar
    p_out:
      type: Pressure transmitter
      accuracy: 0.01 bar

measurements:
  - id: 1
    title: Small flow
    pumps: {P1: 2900}
    suction_test:
      flow: 9 m³/h
      p_in in bar:  [-0.22, -0.37, -0.64, -0.72, -0.76, -0.79, -0.81, -0.83]
      p_out in bar: [1.93, 1.78, 1.51, 1.42, 1.37, 1.31, 1.23, 1.11]

  - id: 2
    title: Large flow
    pumps: {P1: 2900}
    suction_test:
      flow: 15 m³/h
      p_in in bar:  [-0.25, -0.40, -0.53, -0.61, -0.65, -0.67, -0.70, -0.72]
      p_out in bar: [1.44, 1.29, 1.16, 1.07, 1.02, 0.98, 0.90, 0.79]

text:
  task: |
    Lower the inlet pressure of a pump at two constant flows until its head drops. Find NPSH3 for each flow.
  principles: |
    The pressure in a pump is lowest just behind the leading edges of the blades. Where it falls to the vapour
    pressure, bubbles form, and they collapse further on. This cavitation is loud, wears the impeller, and at last
    blocks its passages. The net positive suction head NPSH says how far the total head at the inlet lies above that
    of the vapour pressure. NPSH3 is the value at which the head has dropped by 3 %. The first bubbles form well
    before that, so a system must offer more.
  setup: |
    The pump has a pressure gauge on each side ({{ figure.schematic }}). A valve in the suction line is closed in
    steps, while the throttle on the delivery side holds the flow. The steps become smaller once the head begins to
    fall. The density of the water is {{ fluid.density }}.
  # The discussion is yours to write. How does NPSH3 change with the flow? How high above an open tank could this pump
  # stand?
  discussion:

reference: hidden

exercise:
  tasks:
    Head:
      value: 1.suction_test.points.1.head
      question: Work out the head in row 1 of measurement 1.
      points: 2
    Available:
      value: 1.suction_test.points.1.npsh
      question: Work out the NPSH in that row.
      hint: The gauge does not show the absolute pressure.
      working: yes
      points: 3
    Required:
      value: 1.suction_test.npsh3
      question: Draw the head of measurement 1 over NPSH, and read off NPSH3.
      tolerance: 5 %
      points: 3
    Reason:
      question: Why does a pump cavitate sooner with hot water?
      words: 40
      points: 4
    Discussion:
      section: discussion
      words: 120
      points: 8
