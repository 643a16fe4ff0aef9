axis: {flow: Volumenstrom, dp: Differenzdruck, head: Förderhöhe}
key:
  extrapolated: extrapoliert
  faded: punktiert oder blass – extrapoliert
  excluded: ausgeschlossener Messwert
  bars: Messunsicherheit (k = 2)
  band: Unsicherheit der Kennlinie (k = 2)
pump: Pumpe
pump_at: "{pump} bei {speed}"
