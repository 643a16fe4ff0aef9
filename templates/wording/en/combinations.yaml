title: '{arrangement} of {pumps}'
overview: Prediction for pumps running together
shows:
  predicted: '{figure} shows the prediction for {pumps}; there are no readings of the curve.'
no_basis: No theoretical curve can be given, because there is no usable single curve for {pumps}.
no_arrangement: The circuit is not known to consist of groups in series and in parallel, so no theoretical curve is calculated.
basis:
  parallel: In parallel, the prediction adds the flow rates at equal {Δp}[[, by {formula}]].
  series: In series, the prediction adds the values of {Δp} at equal flow rate[[, by {formula}]].
origins: It uses, {origins}.
ideal:
  textbook: The ideal curve counts a pump that can no longer contribute as zero.
  parallel: In parallel the prediction lets it be driven backwards instead[[, by {formula}]] with the coefficient *k*~R~ = {k}; its band covers coefficients from {low} to {high}.
  series: In series the prediction continues its curve below zero instead; the band allows this loss to be off by {share}.
rule: A reading's deviation may reach a limit that combines its uncertainty and a tolerance of {tolerance} of the highest {Δp}, added in quadrature.
rule_band: Where the prediction has a band, the distance to its edge is added.
verdicts:
  see: The readings are judged by that limit[[ ({table})]].
  caption: Readings against the prediction
  note: Each line gives the reading that uses most of its limit.
verdict:
  agrees: Measurement and prediction agree[[ ({figure})]].
  within_limit: The deviation from the prediction is significant at {number} of {all} readings, but stays within its limit at all of them[[ ({figure})]].
  odd_reading: The deviation exceeds its limit at {number} of {all} readings[[ ({figure})]]; that is too little to contradict the prediction.
  differs: The deviation exceeds its limit at {number} of {all} readings[[ ({figure})]], so the measurement does not confirm the prediction.
verdict_in:
  within_limit: The deviation is significant in places, but stays within its limit at all readings ({table}[[, {figure}]]).
  odd_reading: The deviation exceeds its limit too seldom to contradict the prediction ({table}[[, {figure}]]).
  differs: The measurement does not confirm the prediction ({table}[[, {figure}]]).
short: {agrees: agrees, within_limit: within the limit, odd_reading: mostly agrees, differs: differs}
summary:
  agrees: The prediction from the single pumps' curves agrees with the readings {within}.
  within_limit: 'The readings {within} deviate measurably from the prediction from the single curves, but within what is allowed for it: most clearly by {dp} at {flow} (limit {limit}).'
  odd_reading: The readings {within} follow the prediction from the single curves, but for an odd deviation of {dp} at {flow} (limit {limit}).
  differs: The readings {within} differ from what the single pumps' curves predict, most clearly by {dp} at {flow} (limit {limit}).
conclusion:
  within_limit: The deviation from the prediction {within} is significant, but lies within what is allowed for the prediction.
  odd_reading: An odd reading {within} deviates from the prediction by more than uncertainty and tolerance explain.
  by_chance: No systematic deviation from the prediction can be established {within}; an odd reading exceeds its uncertainty slightly.
count: '{number} of {all}'
ideal_misses: From the ideal curve the readings deviate by up to {deviation}.
without_suspects: Conspicuous readings are not counted here.
flow_range: Across the band, the flow rate at the operating point lies between {low} and {high}.
see_implied: '{section} looks into the cause.'
caption: Measurement and theory compared ({run})
note: 'Deviation: measured minus predicted.'
exceeded: '{mark} The deviation exceeds this limit.'
column:
  measured: '{Δp} measured'
  ideal: '{Δp} ideal'
  predicted: '{Δp} predicted'
  deviation: Deviation
  limit: Limit
  beyond: Beyond limit
  verdict: Verdict
points:
  caption: Operating points of the combinations compared
  measured: measured
  predicted: predicted
  ideal: ideal
  see: With the measurement's system curve, each curve gives an operating point of its own[[ ({table})]].
symbol:
  runout: Flow rate at {Δp} = 0
  k: Coefficient of reverse flow
calculation:
  reverse_flow: 'Predicted backflow through {pump} at {Δp} = {at} ({run})[[, by {formula}]]:'
chart:
  band: {plain: Band of the prediction, parallel: "Band of the prediction (coefficient {low} to {high})", series: "Band of the prediction (loss ±{share})"}
  ideal: ideal
  ideal_as: "Ideal curve (in part that of {pump} alone)"
hump: In parallel, a pump whose curve has a hump may stop delivering anywhere between its shut-off and its peak; the band of the prediction allows for that.
by_chance: The deviation exceeds its uncertainty at {number} of {all} readings, too rarely or too slightly to count.
