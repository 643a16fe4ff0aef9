with: "{name} with impeller {diameter}"
title:
  compared: Impellers compared
  predicted: Prediction for other impellers
  laws: Conversion to another impeller
task: how well the conversion holds between the measured impellers
summary: "{table} gives the operating points predicted for other impellers."
law:
  trimmed: the rule for trimming
  similar: the law of geometric similarity
origin: converted from an impeller of {before} to one of {after}[[ by {formula}]]
sheet: The data sheet holds for an impeller of {before}, and is converted to {after}[[ by {formula}]].
shows: >-
  The curve of Measurement {id}, with the impeller of {diameter}, is converted to the smaller impellers[[ by {formula}]] and
  set against their readings[[ in {figures}]][[ ({table})]].
verdict:
  agrees: The pump curve follows {law} {within}.
  within_limit: The readings {within} deviate measurably from {law}, but all stay within their limit.
  odd_reading: An odd reading {within} exceeds its limit, which is too little to contradict {law}.
  differs: The pump curve {within} does not follow {law}.
  apart: No comparison by {law} is possible {within}, because the scaled readings do not reach the same flows.
more_power: The power taken up {within} is higher than the conversion predicts.
less_power: The power taken up {within} is lower than the conversion predicts.
fitting: The readings {within} follow {law} instead.
method: Each prediction is converted[[ by {formula}]] from the curve of the nearest impeller, at the same speed[[ ({figures})]].
coefficients: Geometrically similar pumps share that curve; a trimmed impeller does not.
uncertainty: The impellers' diameters are taken as exact. A converted curve's uncertainty does not include how far the law itself fails.
calculation: "Conversion of one point from {before} to {after}[[ by {formula}]]:"
theory:
  trimmed: >-
    Trimming lowers the tip speed, while the casing and the impeller's eye stay as they are. Up to a cut of about {limit}
    of the diameter *D*, corresponding points follow this rule of thumb:
  similar: >-
    In geometrically similar pumps every length grows with the impeller's diameter *D*. If the efficiency stays the same,
    which favours a smaller pump a little, corresponding points follow:
chart:
  compared: Readings with smaller impellers against the converted curve of Measurement {id} ({runs})
  predicted: Curves {of} predicted for other impellers ({runs})
  legend: Predicted for another impeller
finding:
  range: >-
    The curve was converted from an impeller of {origin} to one of {target}, a cut of {share}. The rule for trimming is
    reliable only up to about {limit}; beyond that, the smaller impeller usually delivers less than the rule gives.
  range_remedy: Measure an impeller nearer to that diameter. If the pumps are geometrically similar, set `impeller_law` to similar.
  law: Converted from Measurement {id}, the pump curve does not follow {used}, but it does follow {fitting}.
  law_remedy: Set the pump's `impeller_law` to {law} if that describes its impellers.
  unknown: >-
    The diameter of the impeller of {pump} is given in some places only. Curves, data sheets and guarantees without one are
    not applied to measurements with one, nor the other way round.
  unknown_remedy: Give the usual diameter as the pump's `impeller`.
  not_scaled: No curve was predicted for an impeller of {diameters}. That takes a measurement with another, known diameter.
  not_scaled_remedy: Give the measured diameter as `impeller`, and list other ones under `evaluation.impellers`.
