and: und
or: oder
date: "{day}. {month} {year}"
months: {1: Januar, 2: Februar, 3: März, 4: April, 5: Mai, 6: Juni, 7: Juli, 8: August, 9: September, 10: Oktober, 11: November, 12: Dezember}
measurement: Messung {id}
arrangement: {single: Einzelbetrieb, parallel: Parallelschaltung, series: Reihenschaltung}
severity: {error: Fehler, warning: Warnung, note: Hinweis}
