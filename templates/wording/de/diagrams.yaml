axis: {flow: Volumenstrom, dp: Differenzdruck, head: Förderhöhe}
key:
  extrapolated: extrapoliert
  faded: "punktiert oder blass: extrapoliert"
  excluded: ausgeschlossener Messwert
  bars: Messunsicherheit (95 %)
  band: Unsicherheit der Kurve (95 %)
  doubted: auffälliger Messwert
detail: Ausschnitt, vergrößert
description:
  axes: "Diagramm: {y} über {x}."
  panel: "Darunter: {y}."
  sketch: "Skizze ohne Zahlen: {y} über {x}. Beschriftet sind: {names}."
  point: "{y} bei {x}"
  markers: {one: "{name}: ein Punkt, {first}.", other: "{name}: {count} Punkte, von {first} bis {last}."}
  line: "{name}: Kurve von {first} bis {last}."
  peak: "Der höchste Wert ist {point}."
  spot: "{name}: {point}."
  more: {one: Dazu kommt eine weitere Kurve., other: "Dazu kommen {count} weitere Kurven."}
pump: Pumpe
pump_at: "{pump} bei {speed}"
runs: {one: "Messung {ids}", other: "Messungen {ids}"}
combined: Gemeinsamer Betrieb
measured: "{arrangement}, gemessen"
corrected: "{name}, drehzahlkorrigiert"
estimated: "{name} (Vorhersage)"
predicted: Vorhersage aus den Einzelkennlinien
ideal: Ideale Kennlinie
system: Anlagenkennlinie
system_of: Anlagenkennlinie ({runs})
operating_point: Betriebspunkt
point_name: B{id}
predicted_point: Vorhergesagter Betriebspunkt
alone: "{pump} allein"
others: {one: "{pumps} allein", other: "{pumps} zusammen"}
readings: Messwerte
readings_of: Messwerte, {pump}
fit: Ausgleichskurve
in_doubt: "{value}‡ (zweifelhaft)"
suspect: Zeile {row} auffällig
origin:
  run: {taken: "aus Messung {id}", scaled: "umgerechnet aus Messung {id}"}
  sheet: {taken: nach Datenblatt, scaled: umgerechnet aus dem Datenblatt}
implied:
  parallel: Aus der Parallelschaltung, V̇/{count} (Messung {id})
  series: Aus der Reihenschaltung, {dp}/{count} (Messung {id})
backflow:
  caption: Rückflusskennlinie von {pump} in der Parallelschaltung von {pumps} ({runs})
  prediction: Vorhersage zum Rückfluss durch {pump} in der Parallelschaltung von {pumps} ({runs})
  curve: Rückflusskennlinie von {pump}
  piece: Rückflusskennlinie (Messung {id})
  onset: Beginn des Rückflusses
  zone: "{pump} wird rückwärts durchströmt"
held:
  caption: Anteil von {pump} an der Parallelschaltung von {pumps} ({runs})
  prediction: Vorhersage zum Anteil von {pump} an der Parallelschaltung von {pumps} ({runs})
  curve: Anteil von {pump}
  piece: Anteil an der Parallelschaltung (Messung {id})
  onset: Rückschlagventil von {pump} schließt
resistance:
  caption: Widerstandskennlinie von {pump} in der Reihenschaltung von {pumps} ({runs})
  prediction: Vorhersage zum Widerstand von {pump} in der Reihenschaltung von {pumps} ({runs})
  curve: Widerstandskennlinie von {pump}
  piece: Widerstandskennlinie (Messung {id})
  onset: Beginn des Widerstands
  zone: "{pump} wirkt als Widerstand"
caption:
  pump_curve: {one: Pumpenkennlinie, other: Pumpenkennlinien}
  system_curve: {one: Anlagenkennlinie, other: Anlagenkennlinien}
  point: {one: Betriebspunkt, other: Betriebspunkte}
  single: "{shown} von {pumps} ({runs})"
  unnamed: "{shown} ({runs})"
  combination: "{arrangement} von {pumps} ({runs})"
  prediction: "{arrangement} von {pumps}, Vorhersage ({runs})"
  implied: Kennlinie einer Pumpe, zurückgerechnet aus dem gemeinsamen Betrieb von {pumps} ({runs})
  characteristic: Gesamtkennlinie von {pump}
sketch:
  pump_curve: Pumpenkennlinie
  system_curve: Anlagenkennlinie
  operating_point: Betriebspunkt
  dp_of_one: "{dp}₁"
  one_pump: eine Pumpe
  two_pumps: zwei Pumpen
  stronger: stärkere Pumpe
  weaker: schwächere Pumpe
  backflow: Rückfluss
  resistance: Widerstand
  onset: Beginn
  parabola: Affinitätsparabel
  caption:
    operating-point: Der Betriebspunkt als Schnittpunkt von Pumpen- und Anlagenkennlinie (schematisch)
    parallel: Parallelschaltung zweier gleicher Pumpen (schematisch)
    series: Reihenschaltung zweier gleicher Pumpen (schematisch)
    backflow: Rückfluss durch die schwächere von zwei parallel geschalteten Pumpen (schematisch)
    resistance: Die schwächere von zwei in Reihe geschalteten Pumpen als Widerstand (schematisch)
    affinity: Einander entsprechende Punkte bei zwei Drehzahlen liegen auf Parabeln durch den Ursprung (schematisch)
