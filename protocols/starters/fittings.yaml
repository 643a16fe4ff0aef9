# A starter with a made-up rig and made-up readings: labreport new DIR --experiment fittings
# Without --exercise, the keys "reference" and "exercise" are left out. The German words are in fittings.de.yaml.
format: 1
language: en

report:
  title: Loss coefficients of fittings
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
    d: 17.0 ± 0.1 mm
    L: 200 ± 2 mm
  instruments:
    flow:
      type: Electromagnetic flowmeter
      accuracy: 1 %
    dh:
      type: Pair of standpipes
      accuracy: 2 mm

tables:
  losses:
    caption: Losses of the fittings
    group_by: part
    readings:
      part: [elbow, elbow, elbow, elbow, bend, bend, bend, bend, strainer, strainer, strainer, strainer]
      flow in l/min: [10.0, 14.0, 18.0, 22.0, 10.0, 14.0, 18.0, 22.0, 10.0, 14.0, 18.0, 22.0]
      dh in mm:      [41, 81, 129, 186, 19, 36, 57, 84, 75, 147, 239, 358]
    formulas:
      v in m/s: 4 * flow / (pi * d^2)
      h_k in mm: v^2 / (2 * g)
      lambda: 0.3164 / (v * d / nu)^0.25
      h_v in mm: dh - lambda * L / d * h_k
      zeta: h_v / h_k

results:
  zeta_fit: slope0(losses.h_v, losses.h_k)

diagrams:
  loss:
    caption: Head loss of the fittings over the velocity head
    table: losses
    x: h_k
    y: h_v
    fit: proportional

text:
  task: |
    Measure the head loss of an elbow, a bend and a strainer at several flows, and find the loss coefficient $\zeta$
    of each.
  principles: |
    Where a flow is turned or narrowed, it separates from the wall, and its eddies turn mechanical energy into heat.
    In turbulent flow, this loss $h_v$ is nearly proportional to the velocity head $h_k$:

    $$ h_v = \zeta \, \dfrac{v^2}{2 g} $$ (loss)

    The difference $\Delta h$ of the standpipes also holds the friction of the straight pipe between the taps. That is
    taken off, with the friction factor $\lambda$ of a smooth pipe after Blasius. The slope of a line through the
    origin, $\zeta_\mathrm{fit}$, gives most weight to the large flows, which are measured best.
  setup: |
    The fittings lie one behind the other in a smooth pipe of bore $d$. Each has a standpipe before and behind it,
    with the length $L$ of straight pipe between the two taps ({{ figure.fittings }}). A valve at the outlet sets the
    flow. The standpipes are vented before the first reading. The density of the water is {{ fluid.density }}.

    ![A fitting between its two standpipes](fittings.svg)
  # The discussion is yours to write. Do the coefficients depend on the flow? How do they compare with a handbook?
  discussion:

reference: hidden

exercise:
  tasks:
    Dynamic:
      value: tables.losses.readings.4.h_k
      question: Work out the velocity head in row 4.
      points: 2
    Net:
      value: tables.losses.readings.4.h_v
      question: Work out the loss of the fitting alone in row 4.
      hint: Take off the friction of the straight pipe.
      working: yes
      points: 3
    Coefficient:
      value: results.zeta_fit.groups.elbow
      question: Find the loss coefficient of the elbow from a line through the origin.
      tolerance: 5 %
      points: 3
    Reason:
      question: Why does the bend lose less than the elbow?
      words: 40
      points: 4
    Discussion:
      section: discussion
      words: 120
      points: 8
