offer: >-
  A formula under `rig.formulas` can use these columns: {title}.
offer_lines: Add the lines below; docs/reference/recipes.md has other instruments.
own_values: The constants are examples, so put in those of your rig.
rename: Call the column “{header}” “{name}”, and keep its unit.
title:
  venturi: Flow from a venturi
  orifice: Flow from an orifice plate
  venturi_u_tube: Flow from a venturi with a U-tube
  v_notch: Flow over a V-notch
  rect_weir: Flow over a rectangular weir
  empirical_weir: Flow over a weir with an empirical law
  collecting_tank: Flow from a collecting tank
  weighing: Flow by weighing
  rotameter: Flow from a calibrated rotameter
  u_tube: Pressure rise from a U-tube across the pump
  direct_current: Power from volts and amps, for direct current only
  single_phase: Power of a single-phase motor
  three_phase: Power of a three-phase motor
  energy_meter: Power from an energy meter
  force_on_arm: Torque from a force on an arm
  two_motors: Shaft power of two motors
  kv: Flow coefficient kv of a valve
