and: und
or: oder
date: "{day}. {month} {year}"
months: {1: Januar, 2: Februar, 3: März, 4: April, 5: Mai, 6: Juni, 7: Juli, 8: August, 9: September, 10: Oktober, 11: November, 12: Dezember}
measurement: Messung {id}
arrangement: {single: Einzelbetrieb, parallel: Parallelschaltung, series: Reihenschaltung, mixed: gemischte Schaltung}
severity: {error: Fehler, warning: Warnung, note: Hinweis}
measurements: {one: "Messung {ids}", other: "den Messungen {ids}"}  # after a preposition with the dative
instrument:
  flow: Durchflussmesser
  dp: Differenzdruckmesser
  head: Förderhöhenmesser
  p_in: Manometer der Saugseite
  p_out: Manometer der Druckseite
  vacuum: Vakuummeter
  volume: Messgefäß
  time: Stoppuhr
  speed: Drehzahlmesser
  torque: Drehmomentmesser
  temperature: Thermometer
  shaft_power: Messung der Wellenleistung
  electrical_power: Leistungsmesser
