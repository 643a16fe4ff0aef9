shows: '{figure} shows what is predicted for it.'
twins: '{pumps} are identical. The readings give only their sum; it is divided equally, so the values are those of one pump.'
onset:
  measured: By the readings, the contribution of {pump} passes through zero at the point {point} of the combined curve.
  predicted: By the single curves, the contribution of {pump} is expected to fall to zero at the point {point} of the combined curve; this transition is not measured.
helps: The operating point ({flow}) lies in the range in which {pump} contributes.
idles: At the operating point ({flow}) nothing is therefore gained by adding {pump}.
without_suspects: Conspicuous readings are left aside in what follows.
supported: The amount exceeds the uncertainty, so the effect is established.
beyond_scatter: The amount exceeds the calculated uncertainty, which does not, however, include every instrument.
unsupported: The amount does not exceed the uncertainty; the measurement suggests the effect but does not establish it.
unknown: The uncertainty of this value is not known.
held:
  beyond: 'At higher {Δp} the check valve of {pump} closes: the pump no longer delivers, but nothing flows back through it.'
  negative: 'With a check valve in place, the negative values are not taken as backflow: they are too small to contradict it, or lie where the pump can still deliver.'
  title: Contribution of {pump}
  contradicted: 'The readings thus contradict the declared check valve: it leaks, sticks or is not fitted.'
  summary: This contradicts the declared check valve.
  caption: Contribution of {pump} ({run})
backflow:
  title: Backflow curve of {pump}
  which: '{pump} is the weaker pump in parallel: its highest {Δp} lies {dp} below the strongest pump''s (limit {limit}).'
  how: The flow rate of {pump}[[ ({figure})]] is[[, by {formula},]] the measured one less what would be delivered without {pump} at the same {Δp}[[ ({table})]].
  beyond: At higher {Δp}, that is on a steep system curve, the combination delivers less than it would without {pump}.
  best: '{pump} contributes most at {Δp} = {at}, with {value}.'
  never: None of the readings shows backflow.
  worst: At {number} of {all} readings the flow through {pump} is reversed, most of all at {Δp} = {at}, with {value}.
  caption: Backflow curve of {pump} ({run})
  note: '{V}: measured. {V}~{others}~: without {pump}, by the single curves. {V}~{weaker}~: {pump}; negative means reverse.'
  sum: The common {Δp} exceeds what each of {pumps} can reach. The readings give only the sum of their flow rates, not each pump's share.
  reached: Negative values at up to {Δp} = {value} are not taken as backflow, as {pump} was read to reach that by itself.
  summary_sum: In parallel ({run}), the readings give a backflow of up to {size} through {pumps} together; only this sum is measured.
  summary_twins: In parallel ({run}), the readings give a backflow of up to {size} through each of {pumps}; only their sum is measured.
resistance:
  title: Resistance curve of {pump}
  which: '{pump} is the weaker pump in series: it reaches {Δp} = 0 at {flow}, where the strongest pump still gives {dp} (limit {limit}).'
  how: The {Δp} of {pump}[[ ({figure})]] is[[, by {formula},]] the measured one less what would be reached without {pump} at the same flow rate[[ ({table})]].
  beyond: At higher flow rates, that is on a flat system curve, the combination reaches a lower {Δp} than it would without {pump}.
  best: '{pump} contributes most at {V} = {at}, with {value}.'
  never: None of the readings shows a loss.
  worst: At {number} of {all} readings the {Δp} of {pump} is a loss, most of all at {V} = {at}, with {value}.
  caption: Resistance curve of {pump} ({run})
  note: '{Δp}: measured. {Δp}~{others}~: without {pump}, by the single curves. {Δp}~{weaker}~: {pump}; negative means a loss.'
  sum: The common flow rate exceeds what each of {pumps} can deliver. The readings give only the sum of their {Δp}, not each pump's share.
  reached: Negative values at up to {V} = {value} are not taken as a loss in {pump}, as it was read to deliver that by itself.
  summary_sum: In series ({run}), {pumps} become resistances, with a loss of up to {size} together; only this sum is measured.
  summary_twins: In series ({run}), {pumps} become resistances, with a loss of up to {size} each; only their sum is measured.
whole:
  title: Whole characteristic of {pump}
  lead: Single and combined operation give parts of one characteristic of {pump}[[ ({figure})]].
  backflow: Parallel operation ({run}) gives the part from {first} to {last}.
  own: The pump's own curve, with its continuation, runs from {dp} at shut-off to {flow}.
  resistance: Series operation ({run}) gives the part from {first} to {last}.
marginal: The amount is only about as large as its own uncertainty; the effect is likely, but its size is hardly determined.
close: The operating point ({flow}) lies too close to this limit to tell whether {pump} contributes there.
twins_predicted: '{pumps} are identical; the values are those of one pump.'
by_readings: The readings of the combination show {pump} to be the weaker pump.
chart:
  onset: Contribution of {pump} falls to zero
  caption: Contribution of {pump}, with {pumps} in series ({runs})
  piece: Contribution in series (Measurement {id})
  law: Reverse flow through {pump}, predicted with band
