title: Implied single-pump curve of {pumps}
lead: Equal pumps share the flow rate in parallel, and the {Δp} in series. By {formula}, their readings therefore imply the curve of one pump.
shows: '{figure} shows the result {within}.'
spread: Where their ranges overlap, the curves from {runs} differ by at most {dp}.
consistent: Within uncertainty and tolerance, the measurements thus agree with each other.
inconsistent: That is more than uncertainty and tolerance explain; the measurements do not agree with each other.
no_basis: There is no single-pump curve to compare with.
run: from Measurement {id}
sheet: from the data sheet
basis: the single-pump curve {source}
basis_scaled: the single-pump curve {source}, scaled from {speed}
against: Compared with {basis}, the implied curve lies, for each pump, {gaps}.
above: '{dp} higher at {flow}'
below: '{dp} lower at {flow}'
insignificant: Uncertainty and tolerance are enough to explain this.
basis_suspect: That the measurements fit each other but not the theory speaks against single misreadings, and suggests that the assumed single-pump curve does not hold here.
cause:
  speed: 'One possible cause is the speed: scaling assumes that the pumps run at the stated speed under any load. A stage-switched motor, for instance, slows under load, most of all on a low stage.'
  steeper: That would explain both signs, as the pump would run faster than assumed at low flow, and slower at high flow.
  test: Only a speed measured at every reading could confirm this.
  other: Possible causes are differences between the pumps, losses in the connecting pipes, or a speed other than assumed. The readings cannot decide among them.
