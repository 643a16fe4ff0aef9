# A starter with a made-up rig and made-up readings: labreport new DIR --experiment valve
# Without --exercise, the keys "reference" and "exercise" are left out. The German words are in valve.de.yaml.
format: 1
language: en

report:
  title: Characteristic and authority of a control valve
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
    dp_0: 1 bar
    rho_0: 1000 kg/m³
    dp_N: 400 ± 4 mbar
  instruments:
    h:
      type: Scale on the stem
      range: 0 … 100 %
      accuracy: 0.5 % FS
    flow:
      type: Electromagnetic flowmeter
      accuracy: 1 %
    dp:
      type: Differential pressure transmitter
      accuracy: 2 mbar

tables:
  strokes:
    caption: Flow coefficient at each stroke
    readings:
      h in %:      [10, 20, 30, 40, 50, 60, 70, 80, 90, 100]
      flow in l/h: [87, 120, 168, 228, 308, 429, 555, 739, 935, 1117]
      dp in mbar:  [400, 398, 396, 390, 385, 372, 351, 314, 262, 200]
    formulas:
      k_v in m³/h: flow * sqrt(dp_0 / dp * rho / rho_0)
      k_rel in %: k_v / max(k_v)
      q_rel in %: flow / max(flow)

results:
  k_vs in m³/h: at_max(strokes.k_v, strokes.h)
  a_V: at_max(strokes.dp, strokes.h) / dp_N
  S_V: exp(slope(ln(strokes.k_rel), strokes.h))

diagrams:
  inherent:
    caption: Inherent characteristic of the valve
    table: strokes
    x: h
    y: k_v
    log: y
    fit: exponential
  installed:
    caption: Inherent and installed characteristic, relative to the open valve
    table: strokes
    x: h
    y: [k_rel, q_rel]

text:
  task: |
    Measure the flow coefficient $k_v$ of a control valve over its stroke $h$. Find its value $k_{vs}$ at full stroke,
    the rangeability $S_V$, and the valve's authority $a_V$ in this circuit.
  principles: |
    The flow coefficient $k_v$ is the flow of water of density $\rho_0$ that passes the valve at a pressure loss of
    $\Delta p_0$ = 1 bar. In an equal-percentage valve, equal steps of the stroke change it by equal factors, which
    gives a straight line on a logarithmic axis:

    $$ k_v = k_{vs} \, S_V^{\,h - 1} $$ (inherent)

    In a circuit, the valve shares the pressure difference $\Delta p_N$ with the other resistances. Its authority
    $a_V$ is its share when it is fully open. The smaller that is, the further the relative flow $q_\mathrm{rel}$ lies
    above the relative flow coefficient $k_\mathrm{rel}$.
  setup: |
    A controlled pump holds the pressure difference $\Delta p_N$ across the valve and a fixed resistance, which stands
    for a heat exchanger ({{ figure.valve }}). The valve is opened in steps up to its full stroke, always in the same
    direction, so that its play has no effect. The density of the water is {{ fluid.density }}.

    ![The circuit with pump, flowmeter, control valve and fixed resistance](valve.svg)
  # The discussion is yours to write. Is the valve linear or equal-percentage? What would a larger valve do in this
  # circuit?
  discussion:

reference: hidden

exercise:
  tasks:
    Coefficient:
      value: tables.strokes.readings.5.k_v
      question: Work out the flow coefficient in row 5.
      working: yes
      points: 2
    Open:
      value: results.k_vs
      question: Work out the flow coefficient at full stroke.
      points: 2
    Authority:
      value: results.a_V
      question: Work out the authority of the valve.
      points: 2
    Reason:
      question: Why is a valve with little authority hard to control with?
      words: 40
      points: 4
    Discussion:
      section: discussion
      words: 120
      points: 8
