speed_of: Drehzahl von {pump}
outlier_at: '{place}: zweifelhafter Messwert'
doubt:
  sentence: Dies steht unter Vorbehalt ({causes}).
  note: '{mark} Unter Vorbehalt ({causes}).'
  marked: Mit {mark} markierte Werte stehen unter Vorbehalt ({causes}).
  general: Mit {mark} markierte Werte stehen wegen einer Warnung unter Vorbehalt.
cause:
  trim-range: über einen großen Durchmesserbereich umgerechnet
  out-of-range: Messwert außerhalb des Messbereichs
  ambiguous-number: mehrdeutige Zahl
  vacuum-sign: Vorzeichen des Unterdrucks
  efficiency-mismatch: Wirkungsgrade der Tabelle weichen ab
  poor-fit: stark streuende Messwerte
  implausible-value: unplausibler Wert
  starter-values: erfundene Messwerte
  gas-as-liquid: Gas als Flüssigkeit ausgewertet
  system-points-disagree: widersprüchliche Anlagenpunkte
  unsteady-suction-test: nicht stationärer Saugversuch
  rising-curve: Kennlinie fällt nicht
  few-readings: zu wenige Messwerte
  valves-mismatch: Ventile ergeben eine andere Schaltung
  no-flow-path: kein offener Strömungsweg
  idle-pump-open: stehende Pumpe nicht abgesperrt
  short-circuit: offene Umgehung
  unknown-speed: unbekannte Drehzahl
  affinity-range: über einen weiten Drehzahlbereich umgerechnet
quantity:
  impeller: Laufraddurchmesser
  impeller_from: Ausgangsdurchmesser der Umrechnung
  available: Vorhandener NPSH-Wert
  power_deviation: Abweichung der Leistung
  power_limit: Grenze der Leistungsabweichung
  knee_flow: Volumenstrom am Knick
  knee_dp: Differenzdruck am Knick
  knee_head: Förderhöhe am Knick
  throttled_power: Leistung bei Drosselregelung
  controlled_power: Leistung bei Drehzahlregelung
  saved_power: Eingesparte Leistung
  cube_law_power: Leistung nach dem kubischen Gesetz
  speed_ratio: Drehzahlverhältnis
  similar_flow: Volumenstrom im ähnlichen Punkt
  similar_power: Leistung im ähnlichen Punkt
  predicted_speed: Vorhergesagte Drehzahl
  predicted_power: Vorhergesagte Leistung
  hours: Betriebsstunden
  largest_flow: Volumenstrom bei offener Drossel
  throttled: Energie bei Drosselregelung
  controlled: Energie bei Drehzahlregelung
  saved: Eingesparte Energie
  saved_share: Eingesparter Anteil der Energie
  throttled_cost: Kosten bei Drosselregelung
  controlled_cost: Kosten bei Drehzahlregelung
  saved_cost: Eingesparte Kosten
  shutoff_dp: Wert bei Nullförderung
  runout_flow: Volumenstrom bei freiem Auslauf
  fit_flow: Volumenstrom bei der Drehzahl der Messung
  fit_dp: Differenzdruck bei der Drehzahl der Messung
  rms: Quadratisch gemittelte Abweichung
  scatter: Streuung eines Messwerts
  valid: Grenze des Gültigkeitsbereichs
  static: Statischer Anteil
  x: Anlagenkonstante
  x_mean: Mittlere Anlagenkonstante
  x_bounds: Grenze der Anlagenkonstante
  x_mean_bounds: Grenze der mittleren Anlagenkonstante
  flows: Volumenstrom nach einem Anlagenpunkt
  flow_range: Grenze des Volumenstrombereichs
  ideal: Differenzdruck nach der idealen Kennlinie
  predicted: Vorhergesagter Differenzdruck
  dp_low: Unterer Rand des Bandes
  dp_high: Oberer Rand des Bandes
  deviation: Abweichung
  mean_deviation: Mittlere Abweichung
  limit: Grenze
  mean_limit: Grenze der mittleren Abweichung
  tolerance: Toleranz
  sheet: Differenzdruck nach Datenblatt
  k: Beiwert der Rückströmung
  k_low: Kleinster Beiwert
  k_high: Größter Beiwert
  scaled_from: Ausgangsdrehzahl
  efficiency: Wirkungsgrad
  specific_speed: Spezifische Drehzahl
  power: Leistung
  max_shaft_power: Größte Wellenleistung
  required_power: Erforderliche Motorleistung
  rated_power: Nennleistung des Motors
  tip_speed: Umfangsgeschwindigkeit
  flow_coefficient: Durchflusszahl
  head_coefficient: Druckzahl
  power_coefficient: Leistungszahl
  branch_loss: Verlust im Zweig der Pumpe
  loss: Verlust
  loss_ratio: Verhältnis von gemessenem zu berechnetem Verlust
  velocity: Strömungsgeschwindigkeit
  total_length: Länge mit Formstücken
  reynolds: Reynolds-Zahl
  friction_factor: Rohrreibungszahl
  value: Erreichter Wert
  guaranteed: Garantierter Wert
  low: Untere Grenze
  high: Obere Grenze
  required: Erforderlicher NPSH-Wert
  margin: NPSH-Reserve
  least_margin: Kleinste NPSH-Reserve
  npsh3: NPSH3
  lowest_npsh: Kleinster NPSH-Wert
  reference_head: Bezugsförderhöhe
  drop: Förderhöhenabfall
  thoma_number: Thoma-Zahl
  density: Dichte
  viscosity: Dynamische Viskosität
part:
  corrected: drehzahlbereinigt
  impeller_comparison: Vergleich der Laufräder
  control: Regelung
  speed_control: Drehzahlregelung
  energy: Lastprofil
  curve: Pumpenkennlinie
  hump: Scheitel
  system: Anlage
  table: Wertetabelle
  pipes: Rohrleitung
  at: Berechnungspunkt
  wider: nächste Nennweite
  operating_point: Betriebspunkt
  ideal_operating_point: idealer Betriebspunkt
  expected: erwartete Kennlinie
  theory: Vorhersage
  comparison: Vergleich
  gap: größte Abweichung
  implied: eine der gleichen Pumpen
  backflow: Rückströmkennlinie
  resistance: Widerstandskennlinie
  onset: Beginn
  worst: negativster Punkt
  shortfall: Abstand zur stärkeren Pumpe
  shaft_power: Wellenleistung
  electrical_power: elektrische Leistung
  best_efficiency: Bestpunkt
  data_sheet: Datenblatt
  guarantee: Garantie
  flow: Volumenstrom
  dp: Differenzdruck
  efficiency: Wirkungsgrad
  efficiency_point: Punkt für den Wirkungsgrad
  npsh_margin: Saugseite
  suction_test: Saugversuch
number:
  shares: Pumpe {number}
  overruns: überforderte Pumpe {number}
  impeller: umgerechnet auf ein Laufrad von {number} mm
  row: Zeile {number}
  pairs: Anlagenpunkt {number}
  x: Anlagenpunkt {number}
  x_bounds: Anlagenpunkt {number}
  flows: Anlagenpunkt {number}
  parts: Abschnitt {number}
  scaled: umgerechnet auf Drehzahl {number}
  other: Nr. {number}
