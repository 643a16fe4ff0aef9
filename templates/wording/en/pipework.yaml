title: System curve from pipe data
level_title: System curve
index: {loss: L, fittings: eq}
symbol: {loss: "{Δp}~L~", fitting_length: "*l*~eq~"}
name: {pipe: "Pipe {number}", device: "Device {number}"}
material:
  galvanised: galvanised steel
  new_steel: new steel
  copper: copper
  plastic: plastic
  old_steel: old steel
  encrusted: encrusted steel
  assumed: galvanised steel (assumed)
fitting:
  gate_valve: gate valve
  globe_valve: globe valve
  free_flow_valve: free-flow valve
  check_valve: check valve
  foot_valve: foot valve
  bend_90: 90° bend
  elbow_90: 90° elbow
column:
  part: Part
  wall: Wall
  fittings: Fittings
  share: Share
  measured: Measured
  calculated: Calculated
  deviation: Difference
task:
  alone: the system curve from the pipe data, with the loss of each part
  both: the system curve from the pipe data, set against the measured one
summary:
  ratio: The system's losses measured {within} are {ratio} of those calculated from the pipe data.
  calculated: The system curve {within} is calculated from the pipe data, whose uncertainty no ± value includes.
  fast: The velocity in at least one pipe exceeds {limit} {within}.
setup:
  static: The system {within} has a static part of {Δp}~stat~ = {static}.
  no_static: The system {within} has no static part.
  static_parts: It consists of a difference in height of {height} and a difference of {pressure} between the tanks' pressures.
  pipes: "{table} lists its pipes."
  device: "“{name}” loses {loss} at {flow}."
  viscosity: The fluid's viscosity is taken as {value}.
  caption: Pipes of the system ({runs})
  note: "*l*~eq~: the length of straight pipe that loses as much as the fittings."
level: >-
  Only a static part is given for the system {within}. Its curve is therefore a level line without any losses, and a
  real system would deliver less than the operating point on it.
at:
  operating: "{run}: {table} gives the calculated losses at the operating point's flow of {flow}."
  predicted: "{run}: {table} gives the calculated losses at the predicted flow of {flow}."
  pair: "{run}: As there is no operating point, {table} gives the calculated losses at the largest measured flow of the system, {flow}."
  typical: "{run}: As there is no operating point, {table} gives the calculated losses at a flow of {flow}, by way of example."
needed: With the static part, the system needs {needed} there.
largest: The largest share, {share}, falls to “{name}”.
laminar: The flow in “{name}” is laminar.
laminar_fittings: The equivalent lengths of its fittings belong to turbulent flow, and are only a rough guide here.
transitional: The flow in “{name}” lies between laminar and turbulent, so its loss is particularly uncertain.
wider: >-
  In “{name}” the velocity of {velocity} exceeds the guide value of {limit}. At the same flow, DN {dn} would give
  {new_velocity} and lose {new_loss} instead of {loss}.
wider_us: In “{name}” the velocity of {velocity} exceeds the guide value of {limit}. At the same flow, a bore of {bore} would give {new_velocity} and lose {new_loss} instead of {loss}.
wider_point: The operating point would then move to {flow} at {dp}.
wider_point_beyond: The operating point would then move to {flow} at {dp}, on an extrapolated part of the pump curve.
caption: Calculated losses at {flow} ({run})
sum: Sum
note: The uncertainties cover that of the flow alone, not that of the pipe data.
compared:
  shows: The operating point lies on the measured system curve, against which the calculated one is set here[[ ({figure}, {table})]].
  caption: Measured pairs against the calculated system curve ({run})
  ratio: At {flow}, the losses on the measured curve are {ratio} of the calculated ones.
  within: The two agree within the uncertainty of measurement.
  higher: >-
    Possible causes are fittings that are not listed, a valve that is not fully open, deposits, or a static part that
    is larger than stated.
  lower: Possible causes are smoother or wider pipes, fittings with less loss, or a static part that is smaller than stated.
  point: On the calculated curve, the operating point would be {flow} at {dp}.
  near: The difference lies within the {limit} that the uncertainties of measurement and pipe data explain.
  beyond: That differs by more than the {limit} that the uncertainties of measurement and pipe data explain.
chart:
  caption: Measured and calculated system curve ({runs})
  measured: System curve, measured
  calculated: System curve, calculated from the pipe data
  static: Static part
uncertainty:
  unstated: >-
    No uncertainty is known for the pipe data and the static part, so no ± value includes them. Roughness and fittings
    are estimates, and may matter more than the instruments.
  effect: If the losses were {share} higher or lower than calculated, the operating flow would range {ranges}.
  range: from {low} to {high} {within}
calculation:
  title: Static part and pipe losses
  static: "The static part ({runs})[[, by {formula}]]:"
  velocity: "Velocity and Reynolds number in “{name}” at {flow} ({run})[[, by {formula}]]:"
  laminar: "The flow is laminar:"
  colebrook: "The friction factor[[, by {formula}]], solved numerically:"
  material: "With the factor for the pipe's material:"
  fittings: "The equivalent length of its fittings:"
  loss: "Its loss[[, by {formula}]]:"
  device: "The loss of “{name}” at {flow} ({run})[[, by {formula}]]:"
  total: "The point of the calculated system curve at {flow} ({run})[[, by {formula}]]:"
theory:
  title: Static part and pipe friction
  static: >-
    The static part of a system curve does not depend on the flow. It consists of the difference in height between the
    two liquid levels and the difference between the pressures above them:
  sum: "All parts of the system carry the same flow, so their losses add up:"
  sum_static: "All parts of the system carry the same flow, so their losses add to the static part:"
  velocity: "The mean velocity in a pipe and its Reynolds number are:"
  darcy: "A pipe's loss follows from the equation of Darcy and Weisbach:"
  fittings: >-
    A fitting counts as the length of straight pipe that loses as much. These lengths are those of the EDUR worksheet on
    pipe friction for 2 m/s, and are used at every flow; between its nominal sizes they are interpolated, and beyond
    them they grow in proportion to the bore.
  colebrook: >-
    Below *Re* = {limit} the flow is laminar and *λ* = 64/*Re*. From there on, the friction factor is found for each
    flow from Colebrook's equation:
  galvanised: The roughness of galvanised steel is taken as *k*~s~ = {roughness}.
  materials: >-
    Where a material is named, *λ* is that of galvanised steel with *k*~s~ = {roughness}. In turbulent flow it is
    multiplied by the EDUR worksheet's factor for the material: {factors}.
  device: "The loss of a device with one known point grows with the square of the flow:"
meaning:
  geodetic: Difference in height between the liquid levels
  tanks: Pressure in the suction tank and in the delivery tank
  loss: Loss in a pipe or device
  length: Length of a pipe
  fitting_length: Equivalent length of the fittings
  diameter: Bore of a pipe
  roughness: Roughness of the wall
  velocity: Mean velocity in a pipe
  reynolds: Reynolds number
  friction: Friction factor
  zeta: Sum of a pipe's loss coefficients
  viscosity: Dynamic viscosity
  device: Known point of a device
