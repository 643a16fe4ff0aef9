axis: {flow: Flow, dp: Pressure rise, head: Head}
key:
  extrapolated: extrapolated
  faded: dotted or pale – extrapolated
  excluded: excluded reading
  bars: uncertainty of a reading (k = 2)
  band: uncertainty of the curve (k = 2)
pump: Pump
pump_at: "{pump} at {speed}"
