title: Task
lead: 'The task is to determine:'
single:
  one: the curve of a single pump
  other: the curves of single pumps
parallel:
  one: the curve of pumps in parallel
  other: the curves of pumps in parallel
series:
  one: the curve of pumps in series
  other: the curves of pumps in series
mixed:
  one: the curve of a mixed circuit
  other: the curves of mixed circuits
other:
  one: the curve of pumps running together
  other: the curves of pumps running together
system:
  one: the system curve and the operating point
  other: the system curves and the operating points
theory: how far the measured curves differ from the predicted ones
backflow: the backflow curve of {pumps}
resistance: the resistance curve of {pumps}
