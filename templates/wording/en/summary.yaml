title: Summary
scope:
  one: This report covers one measurement {parts}{see}.
  other: This report covers {count} measurements {parts}{see}.
scope_mixed: 'This report covers {count} measurements: {parts}{see}.'
kind:
  single: of a single pump
  parallel: of pumps in parallel
  series: of pumps in series
  mixed: of pumps in a mixed circuit
  other: of pumps in another or an unknown circuit
planned: The protocol holds no readings of a pump curve.
unread: There are no readings of the pump curve {within}.
cannot_start: From rest, no flow can start against the system's static head {within}.
see: ' ({table})'
consistent: '{runs} do, however, agree with each other.'
backflow: In parallel ({run}), the readings give a backflow of up to {size} through the weaker pump, {pump}.
backflow_onset: It sets in below a total flow rate of {flow}.
resistance: In series ({run}), the weaker pump, {pump}, becomes a resistance, with a loss of up to {size}.
resistance_onset: It sets in above {flow}.
unsupported: Its size does not, however, exceed the uncertainty.
findings: '{section} gives the details.'
caption: Key results
note:
  shutoff: 'Subscript 0: shut-off.'
  uncertainty: '±: expanded uncertainty (95 %).'
  operating: 'Subscript {index}: operating point.'
marginal: Its size is, however, only about that of its uncertainty.
backflow_many: Backflow is found in {count} measurements; only the largest is given here.
resistance_many: A loss in one of the pumps is found in {count} measurements; only the largest is given here.
