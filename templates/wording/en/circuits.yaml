index: b
basis: In a mixed circuit, the prediction joins the curves group by group, from the innermost bracket outwards.
formula: the circuit {formula}
setup: branch loss {loss} at {flow}
loss:
  included:
    one: The prediction includes the loss in the branch of {pumps}.
    other: The prediction includes the losses in the branches of {pumps}.
  backflow: The backflow curve is plotted over the common {Δp} of the branches.
  resistance: For the resistance curve, all branch losses are counted with the other pumps.
  others: '{name}, less branch losses'
backflow:
  range: By the prediction, {pump} is driven backwards below a total flow of {flow}.
  always: By the prediction, {pump} is driven backwards along the whole curve.
  point: At the predicted operating point, {pump} is driven backwards by {size}.
  summary: At the predicted operating point {within}, {pump} is driven backwards.
resistance:
  range: By the prediction, {pump} acts as a resistance above a total flow of {flow}.
  always: By the prediction, {pump} acts as a resistance along the whole curve.
  point: At the predicted operating point, {pump} acts as a resistance, with a loss of {size}.
  summary: At the predicted operating point {within}, {pump} acts as a resistance.
shares:
  see: At the predicted operating point, each pump works at a point of its own curve[[ ({table})]].
  caption: Each pump's share at the predicted operating point ({run})
  pump: Pump
  loss: Branch loss
  state: State
  chart: Share of {pump}
state:
  delivers: delivers
  backflow: driven backwards
  resistance: acts as a resistance
  blocked: delivers nothing
  uncertain: '{state} (not certain)'
together:
  title: The arrangements compared
  see: The curves of the different arrangements are drawn in {figures}.
  caption: Curves of the arrangements compared ({runs})
  predicted: '{name}, predicted'
theory:
  title: {mixed: Mixed circuits, loss: Branch losses, both: Mixed circuits and branch losses}
  mixed: >-
    In the formula of a circuit, “||” joins pumps in parallel and “+” joins them in series. A group acts like one pump
    with the group's curve, so the curves are added from the innermost bracket outwards. The way back gives each
    pump's share: parts in series have the same flow rate, and parts in parallel the same {Δp}.
  loss: >-
    A pump's own pipe loses {Δp}~{index}~ at the flow rate {V}~{index}~. The loss grows with the square of the flow
    rate and opposes the flow in either direction. The branch of pump *i* therefore gives:
calculation:
  operating: The circuit {circuit} ({run}) is added up at its predicted operating point, where the total flow is {flow}.
  anywhere: The circuit {circuit} ({run}) is added up for a total flow of {flow}.
  loss: '{pump} with the loss in its branch[[, by {formula}]]:'
  parallel: '{group} at the common {Δp} = {at}[[, by {formula}]]:'
  series: '{group} at the common flow rate {at}[[, by {formula}]]:'
symbol:
  loss: Given loss of a pump's branch
  flow: Flow rate at which that loss is given
