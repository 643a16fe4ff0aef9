title: '{arrangement} of {pumps}'
shows:
  both: '{figure} sets the readings for {pumps} against the theory.'
  predicted: '{figure} shows the prediction for {pumps}; there are no readings of the curve.'
  measured: '{figure} shows the result for {pumps}.'
no_basis: No theoretical curve can be given, because there is no usable single curve for {pumps}.
no_arrangement: The circuit is not known to be purely parallel or purely series, so no theoretical curve is calculated.
basis:
  parallel: By {formula}, the theory adds the flow rates at equal {Δp}. It uses, {origins}.
  series: By {formula}, the theory adds the values of {Δp} at equal flow rate. It uses, {origins}.
same: Here the ideal and the predicted curve practically coincide.
ideal:
  parallel: The ideal curve counts a pump that can no longer deliver as zero. The prediction allows backflow instead; it is an estimate from the single curves alone.
  series: The ideal curve counts a pump that no longer raises the pressure as zero. The prediction continues that pump's curve below zero instead; it is an estimate from the single curves alone.
deviation: The largest deviation of the readings from the prediction is {deviation}, at {flow}.
ideal_misses: From the ideal curve they deviate by up to {deviation}.
limit: both the uncertainty and the tolerance of the prediction (at least {tolerance})
tolerance: the tolerance of the prediction (at least {tolerance})
beyond: At {count} of {all} readings the deviation exceeds {limit}.
within: At no reading does the deviation exceed {limit}.
agrees: Within these limits, measurement and prediction agree.
agrees_mostly: That is too few to contradict the prediction.
differs: The measurement therefore does not confirm the prediction.
see_implied: '{section} looks into the cause.'
caption: Measurement and theory compared ({run})
note: 'Deviation: measured minus predicted.'
column:
  measured: '{Δp} measured'
  ideal: '{Δp} ideal'
  predicted: '{Δp} predicted'
  deviation: Deviation
points:
  see: To begin with, {table} compares the operating points of pumps running together. The sections that follow explain the curves on which they lie.
  caption: Operating points of the combinations compared
  curve: Curve
  measured: measured
  predicted: predicted
  ideal: ideal
