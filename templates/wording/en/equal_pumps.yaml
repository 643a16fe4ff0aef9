title: Implied single-pump curve of {pumps}
lead: Equal pumps share the flow rate in parallel, and the {Δp} in series. Their readings therefore imply[[, by {formula},]] the curve of one pump[[ ({figure})]].
spread: Where their ranges overlap, the curves from {runs} differ by at most {dp} (limit {limit}).
consistent: Within uncertainty and tolerance, the measurements thus agree with each other.
inconsistent: That is more than uncertainty and tolerance explain; the measurements do not agree with each other.
no_basis: There is no single-pump curve to compare with.
run: from Measurement {id}
sheet: from the data sheet
basis: the single-pump curve {source}
basis_scaled: the single-pump curve {source}, scaled from {speed}
against: Compared with {basis}, the implied curve lies, for each pump, {gaps}.
above: '{dp} higher at {flow} (limit {limit})'
below: '{dp} lower at {flow} (limit {limit})'
insignificant: Uncertainty and tolerance are enough to explain this.
basis_suspect: That the measurements fit each other but not the theory speaks against single misreadings, and suggests that the assumed single-pump curve does not hold here.
cause:
  speed: 'One possible cause is the speed: scaling assumes that the pumps run at the stated speed under any load. A stage-switched motor, for instance, slows under load, most of all on a low stage.'
  steeper: That would explain both signs, as the pump would run faster than assumed at low flow, and slower at high flow.
  test: Only a speed measured at every reading could confirm this.
  other: Possible causes are differences between the pumps, losses in the connecting pipes, or a speed other than assumed. The readings cannot decide among them.
alike: Within uncertainty and tolerance, the single curves of {pumps} cannot be told apart.
readings_agree: The fitted curves thus part by more than the limit, but the readings themselves do not contradict the prediction.
