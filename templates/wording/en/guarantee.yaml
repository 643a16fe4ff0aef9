at_least: at least {low}
between: "{low} to {high}"
doubt:
  marginal: The uncertainty of measurement reaches across a limit, so the readings do not settle this verdict.
  extrapolated: This verdict rests on the curve beyond its readings; measure on both sides of the guarantee point.
finding:
  missed: "{pump} misses its guarantee point of {flow} at {dp}."
  converted: The curve was converted to the guaranteed speed of {speed}.
  flow: "At {dp} it delivers {value} (required: {allowed})."
  dp: "At {flow} it gives {value} (required: {allowed})."
  efficiency: "Its efficiency is {value} (required: {allowed})."
  never: It does not reach {dp} at any flow.
  remedy:
    below: >-
      Check the speed, the gauges and their height, and the water for air. If they are in order, the impeller may be
      worn or blocked, or not the one ordered.
    above: >-
      The curve lies above the tolerance, so the motor may be loaded more than planned. Check the speed, the gauges
      and the impeller's diameter.
  unchecked:
    speed: >-
      The guarantee point of {pump} is not checked in {runs}, as the speed there cannot be related to the guaranteed
      one.
    speed_remedy: Give both speeds, in one unit.
    efficiency: >-
      The guaranteed efficiency of {pump} is not checked in {runs}, as the readings do not give the pump's efficiency
      near the guarantee point.
    efficiency_remedy: That needs torque, shaft power, or electrical power with `motor_efficiency`, read on both sides of it.
title: Guarantee point
task: whether the guarantee point is met ({pumps})
summary:
  met: "{pump} meets its guarantee point {within}."
  hydraulics_met: "{pump} meets the guaranteed flow or head {within}; its efficiency could not be checked."
  efficiency_missed: "{pump} misses its guaranteed efficiency {within}."
  missed: "{pump} misses its guarantee point {within}."
  doubtful: This verdict is not certain; see {section}.
setup:
  point: The guarantee point of {pump} is {flow} at {dp}.
  efficiency: An efficiency of {value} is guaranteed.
  efficiency_tolerance: An efficiency of {value} is guaranteed, with a tolerance of {tolerance} of that value.
  unchecked: No measurement of this report can be held to it.
shows: The curve of {pump} from {run} is held to its guarantee point[[ ({figure})]].
converted: The curve is converted from {before} to the guaranteed speed of {after}[[ by {formula}]].
assumed: The protocol gives no speed for the measurement, so it is taken to be the guaranteed one.
minimum:
  met: No tolerances are given, so the point counts as a minimum, and the curve reaches it.
  missed: No tolerances are given, so the point counts as a minimum, and the curve stays below it.
bar:
  flow:
    met: The curve meets the flow bar of the tolerance cross.
    missed: The curve misses the flow bar of the tolerance cross.
    none: No tolerance is given for the flow, so the cross has no flow bar.
  dp:
    met: It meets the head bar.
    missed: It misses the head bar.
    none: No tolerance is given for the head, so the cross has no head bar.
efficiency:
  met: >-
    The line from the origin through the guarantee point cuts the curve at {flow}; the pump's efficiency there is
    {value}, and so reaches the required {low}.
  missed: >-
    The line from the origin through the guarantee point cuts the curve at {flow}; the pump's efficiency there is
    {value}, short of the required {low}.
  unchecked: The guaranteed efficiency cannot be checked, as the readings do not give the pump's efficiency at that point.
verdict:
  met: The guarantee point is therefore met[[ ({table})]].
  hydraulics_met: Apart from the efficiency, the guarantee point is met[[ ({table})]].
  efficiency_missed: Because of the efficiency, the guarantee point is missed[[ ({table})]].
  missed: The guarantee point is therefore missed[[ ({table})]].
far: The speed {within} lies too far from the guaranteed one, so no verdict is drawn from there.
no_certificate: >-
  This check borrows its method from ISO 9906 and its tolerances from the protocol. It is no acceptance test to that
  standard, and does not show conformity with it.
caption: Measured curve of {pump} against the guarantee ({run})
column: {quantity: Quantity, guaranteed: Guaranteed, allowed: Required, found: Curve, deviation: Deviation in %, result: Result}
row: {flow: "{V} at {Δp}~G~ in {unit}", dp: "{Δp} at {V}~G~ in {unit}", efficiency: "*η* in {unit}"}
result: {met: met, missed: missed}
marginal: "{mark} The uncertainty reaches across a limit."
one_bar: One bar is enough.
chart:
  caption: Curve and guarantee point of {pump} ({runs})
  converted: "{pump}, converted to {speed}"
  point: Guarantee point
  cross: Tolerance cross
  ray: Line from the origin through the guarantee point
  least: Required efficiency
calculation:
  speed: "Row {row} ({run}) at the guaranteed speed[[, by {formula}]]:"
  cross: "The tolerance cross of {pump}[[, by {formula}]]:"
  efficiency: "The required efficiency[[, by {formula}]]:"
theory:
  title: Guarantee point and tolerance cross
  cross: >-
    A guarantee point states the flow and head that a pump is to deliver at one speed. Its tolerances form a cross: a
    level bar for the flow and an upright one for the head. Flow and head are met if the measured curve cuts or touches
    at least one of them. The bars end at:
  minimum: A guarantee point without tolerances is taken as a minimum, which the measured curve must reach or exceed.
  speed: "Readings at another speed are first converted to the guaranteed one, which leaves the efficiency as it is:"
  efficiency: >-
    The efficiency is read at the flow where the straight line from the origin through the guarantee point cuts the
    measured curve. It must be at least:
meaning:
  point: Guarantee point
  speed: Guaranteed speed
  tolerances: Tolerances of flow and head
  efficiency: Guaranteed and required efficiency
  efficiency_tolerance: Tolerance of the efficiency
