name: Prüfstand Süd
units: {flow: l/min, dp: bar}
pumps:
  P1: {make: Hersteller, number: 0815, speeds: {min: 2000, max: 2400}}
  P2: {same_as: P1}
valves: [V1, V2]
piping: [in > P1 > V1 > out, in > P2 > V2 > out]
instruments:
  dp: {range: [0, 1], accuracy: class 1.6}
images: [{file: rig.png, caption: Platzhalter, source: erfunden}]
