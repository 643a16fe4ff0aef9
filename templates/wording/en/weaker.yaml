shows: '{figure} shows the result.'
twins: '{number} equal pumps are the weakest together; the values are those of one of them.'
onset:
  measured: By the readings, the contribution of {pump} passes through zero at the point {point} of the combined curve.
  predicted: By the single curves, the contribution of {pump} is expected to fall to zero at the point {point} of the combined curve; this transition is not measured.
helps: The operating point ({flow}) lies in the range in which {pump} contributes.
idles: 'The operating point ({flow}) lies in this range: there, nothing is gained by adding {pump}.'
without_suspects: Conspicuous readings are left aside in what follows.
supported: The amount exceeds the uncertainty, so the effect is established.
beyond_scatter: The amount exceeds the calculated uncertainty, which does not, however, include every instrument.
unsupported: The amount does not exceed the uncertainty; the measurement suggests the effect but does not establish it.
unknown: The uncertainty of this value is not known.
held:
  beyond: 'At higher {Δp} the check valve of {pump} closes: the pump no longer delivers, but nothing flows back through it.'
  negative: As the pump has a check valve, negative values are not taken as backflow.
  title: Contribution of {pump}
backflow:
  title: Backflow curve of {pump}
  which: '{pump} has the lowest {Δp} at shut-off, which makes it the weaker pump in parallel.'
  how: By {formula}, its flow rate is the measured one less what would be delivered without it at the same {Δp} ({table}).
  beyond: At higher {Δp}, that is on a steep system curve, the flow through {pump} reverses, and the combination delivers less than it would without this pump.
  best: '{pump} contributes most at {Δp} = {at}, with {value}.'
  never: None of the readings shows backflow.
  worst: At {number} of {all} readings the pump's flow rate is negative, most of all at {Δp} = {at}, with {value}.
  caption: Backflow curve of {pump} ({run})
  note: '{V}: measured. {V}~{others}~: without {pump}, by the single curves. {V}~{weaker}~: {pump}; negative means reverse.'
resistance:
  title: Resistance curve of {pump}
  which: '{pump} reaches {Δp} = 0 at the lowest flow rate, which makes it the weaker pump in series.'
  how: By {formula}, its {Δp} is the measured one less what would be reached without it at the same flow rate ({table}).
  beyond: At higher flow rates, that is on a flat system curve, {pump} acts as a resistance, and the combination reaches a lower {Δp} than it would without this pump.
  best: '{pump} contributes most at {V} = {at}, with {value}.'
  never: None of the readings shows a loss.
  worst: At {number} of {all} readings the pump's {Δp} is negative, most of all at {V} = {at}, with {value}.
  caption: Resistance curve of {pump} ({run})
  note: '{Δp}: measured. {Δp}~{others}~: without {pump}, by the single curves. {Δp}~{weaker}~: {pump}; negative means a loss.'
whole:
  title: Whole characteristic of {pump}
  lead: Backflow, pumping and resistance are parts of one characteristic of {pump}.
  shows: '{figure} brings together what is known of it.'
  backflow: Parallel operation ({run}) gives the part from {first} to {last}.
  own: The pump's own curve, with its continuation, runs from {dp} at shut-off to {flow}.
  resistance: Series operation ({run}) gives the part from {first} to {last}.
marginal: The amount is only about as large as its own uncertainty; the effect is likely, but its size is hardly determined.
close: The operating point ({flow}) lies too close to this limit to tell whether {pump} contributes there.
