shape:
  single: single operation
  parallel: a parallel circuit
  series: a series circuit
  mixed: a mixed circuit (neither purely parallel nor purely in series)
cut_off:
  one: "{pumps} is running but has no open path, in its direction of delivery, from the test section's inlet to its outlet."
  other: "{pumps} are running but have no open path, in their direction of delivery, from the test section's inlet to its outlet."
shorted:
  one: "{pumps} pumps in a circle, as an open path leads from its discharge back to its suction side, and so adds hardly any pressure."
  other: "{pumps} pump in a circle, as an open path leads from their discharge back to their suction side, and so add hardly any pressure."
leaking:
  one: "{pumps} is idle but lets water run back to the suction side, so the measured flow is too low."
  other: "{pumps} are idle but let water run back to the suction side, so the measured flow is too low."
obstructing:
  one: "{pumps} is idle but the water passes through it, which lowers the measured pressure rise."
  other: "{pumps} are idle but the water passes through them, which lowers the measured pressure rise."
unchecked: The piping is too large or too meshed for the valve positions to be checked.
unchecked_remedy: Describe only the test section under `rig.piping`.
mismatch: The protocol states “{stated}”, but the valve positions give {actual}.
mixed: "{pumps} are connected in a way that cannot be divided into groups in series and in parallel. No theoretical curve is calculated for such a circuit."
open: open {valves}
close: close {valves}
remedy:
  turn: Please {turns}. Then measure again, or correct the protocol if it is only a slip of the pen.
  turn_for: For {shape}, {turns}. Then measure again, or correct the protocol if it is only a slip of the pen.
  none: No valve setting changes this. Check the running pumps, the arrangement and `rig.piping`.
  not_found: Turning a few valves does not mend this. Compare all positions with the rig's schematic.
