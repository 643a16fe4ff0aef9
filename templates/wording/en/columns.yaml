label:
  flow: Flow
  volume: Volume
  time: Time
  dp: Pressure rise
  head: Head
  p_in: Inlet pressure
  vacuum: Vacuum
  p_out: Outlet pressure
  speed: Speed
  torque: Torque
  shaft_power: Shaft power
  electrical_power: Electrical power
  temperature: Temperature
  v_in: Inlet velocity
  v_out: Outlet velocity
  height: Height difference
  throttle: Throttle position
  npsh: NPSH
  hydraulic_power: Hydraulic power
  pump_efficiency: Pump efficiency
  overall_efficiency: Overall efficiency
symbol:
  vacuum: Vacuum
  temperature: Temperature
  throttle: Throttle
