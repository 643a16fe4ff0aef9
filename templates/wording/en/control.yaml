title: {modes: Controlled operation, speed: Speed control, both: Throttling and speed control}
mode: {fixed: fixed speed, constant_dp: constant Δp, proportional_dp: proportional Δp, speed: speed control}
# Subscripts: throttled, speed-controlled, similar point, predicted.
index: {t: thr, s: sc, a: sim, p: pred}
column: {mode: Control}
symbol:
  knee: Flow at the knee of a controlled curve
  slope: Slope of the control line
  saved_power: Power saved by speed control
  saved: Energy saved by speed control
task:
  modes: the control line of the controlled pump, and where it meets the pump's limit
  measured: the power that speed control saves against throttling
  profile: the energy over the load profile, with throttling and with speed control
procedure: The throttle stayed open {within}, and the flow was set by the speed.
blank:
  constant_dp: "{name} on, constant Δp, setpoint: ________"
  proportional_dp: "{name} on, proportional Δp, setpoint: ________"
  speed: "{name} on, throttle fully open"
  rows: Change the speed in steps
modes:
  constant_dp: In {run} the controller holds {Δp} = {dp}.
  proportional_dp: In {run} the controller raises {Δp} along a straight line, from {dp} at shut-off.
  knee: The pump reaches its limit at {V}~K~ = {flow} and {Δp} = {dp}.
  no_knee: The pump does not reach its limit within the readings.
  table: "{table} compares the ways to run the pump."
  caption: The control modes compared
  note: Subscript {index} marks the operating point, at which the powers are given too.
power:
  electrical_power: "*P* is the electrical power, throttled ({t}) and with speed control ({s})."
  shaft_power: "*P* is the shaft power, throttled ({t}) and with speed control ({s})."
measured:
  rows: The readings of {run} lie on the system curve, each at its own speed.
  rows_static: The readings of {run} lie on the system curve, each at its own speed; its static part is {static}.
  table: "{table} sets them beside the throttled pump ({other})."
  saving: The largest saving by speed control {within} is {saved}, at {flow}.
  caption: Measured speed control against throttling ({run})
  note: Subscript {p} marks what the affinity laws predict from the throttled pump. They leave out that motor and drive lose efficiency at low speed.
profile:
  table: "{table} gives the speed and the powers for each flow of the load profile, predicted from {run}[[ by {formula}]]."
  system: The system curve is that of {run}.
  static: Because of the static part of {static}, the cube law does not hold. At {flow} the slowed pump takes {power}, where the cube law would give {cube}.
  no_static: The system has no notable static part, so the power falls nearly with the cube of the flow.
  caption: Throttling and speed control over the load profile ({run})
  note: "*P*~cub~ is what the cube law would give from the open system's operating point."
  incomplete: The energy is not summed, because a flow of the profile lacks its power[[ ({section})]].
  energy: In {hours} the pump takes {throttled} when throttled, and {controlled} with speed control.
  saving: Over the load profile, speed control is predicted to save {saved}, or {share} ({run}).
  extrapolated: Over the load profile, speed control is predicted to save {saved}, or {share} ({run}, partly extrapolated).
  cost: At {price} per kWh the cost falls from {throttled} to {controlled}, that is by {saved}.
  losses:
    electrical_power: A frequency converter's losses and the motor's lower efficiency at part load are not included, and lessen the saving.
    shaft_power: These figures hold at the shaft, without the losses of motor and frequency converter.
theory:
  constant: "A controlled circulator sets its own speed. At constant Δp it holds its setpoint at any flow:"
  both: "A controlled circulator sets its own speed. At constant Δp it holds its setpoint (*m* = 0). At proportional Δp the setpoint rises with the flow, since the pipes then lose more:"
  limit: At the knee the pump reaches its highest speed or power, and from there on the curve falls. Each point has its own speed, so the affinity laws do not apply to the curve as a whole.
  speed: "A throttle moves the operating point along the pump curve, and wastes the excess pressure. Speed control moves it along the system curve. The parabola through the origin and the wanted point meets the pump curve in the similar point ({a}), which has the same efficiency:"
  cube: "Only without a static part is the system curve itself that parabola, and only then does the power fall with the cube of the flow. With a static head the pump must turn faster than that, and saves less. The saving against throttling is:"
calculation:
  knee: "The control line of {run} at the knee, {flow}[[, by {formula}]]:"
  last: "The control line of {run} at the largest flow, {flow}[[, by {formula}]]:"
  speed: "At {flow} the system needs {dp}. The parabola through this point meets the curve of {run} at {V}~{a}~ = {similar}. That gives[[ by {formula}]]:"
  energy: "The energy saved over the load profile[[, by {formula}]]:"
  row: "The power saved in row {row} of {run}[[, by {formula}]]:"
chart:
  throttled: Throttled
  controlled: Speed control, measured
  slowed: Speed control, predicted
  cube: Cube law
  loads: Load profile
  caption:
    control-modes: Control modes {of} ({runs})
    speed-control: Speed control {of} ({runs})
    energy: Throttling and speed control {of} over the load profile ({runs})
finding:
  constant_dp: "{symbol} stays level as the flow rises. The curve is evaluated as that of a pump that is controlled to constant Δp."
  proportional_dp: "{symbol} rises with the flow along a straight line. The curve is evaluated as that of a pump that is controlled to proportional Δp."
  shape_remedy: If that is right, set `control` to {mode}. If the pump ran at one speed, check the readings, or choose a curve under `fit`.
  too_large: The pump does not reach the load profile's flow of {flow}. With the throttle open it delivers {largest}.
  too_large_remedy: Check the flow and its unit in `evaluation.duty`; if they are right, it takes a faster or a larger pump.
  no_flow: The pump does not reach the load profile's flow of {flow}, since it has no operating point in this system.
  no_flow_remedy: Check `system`.
  no_rise: The load profile's flow of {flow} cannot be set by the speed, since the system passes that much without the pump.
  no_rise_remedy: Check the flow in `evaluation.duty`, and the sign of `system.static`.
  no_power: For the load profile's flow of {flow} the power is unknown, since that flow or its similar point lies too far from the readings of power.
  no_power_remedy: Read the power over a wider range of flow, or change the flow in `evaluation.duty`.
  slow: For {flow} the pump is slowed to {share} of its speed. Below {limit} the affinity laws are less reliable, and the real power is likely to be higher.
  slow_remedy: To check the prediction, add a measurement whose `control` is speed.
  slow_compare: To check the prediction, compare it with the power at this flow in Measurement {id}.
  unused: The load profile is not evaluated, since no single pump at a fixed speed has both a curve of power and a system curve.
  unused_remedy: Give such a measurement a column `electrical_power` or `shaft_power`, and a `system`.
