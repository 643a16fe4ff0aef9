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
      The guarantee point of {pump} is not checked here, as this run's speed cannot be related to the guaranteed one.
      Give both speeds, in one unit.
    efficiency: >-
      The guaranteed efficiency of {pump} is not checked, as the readings give no curve of the pump's efficiency.
      That needs torque, shaft power, or electrical power with "motor_efficiency".
