title: Messprotokolle
short_title: Messwerte
lead:
  one: "Das Blatt gibt die Werte so wieder, wie sie notiert wurden. {key}"
  other: "Die Blätter geben die Werte so wieder, wie sie notiert wurden. {key}"
fact:
  when: Zeitpunkt
  arrangement: Schaltung
  pumps: In Betrieb
  open: Geöffnet
  shut: Geschlossen
time: '{time} Uhr'
pairs: Anlagenpunkte, wie notiert ({run})
readings: Messwerte, wie notiert ({run})
with_results: Messwerte und Ergebnisse ({run})
typed: notiert
results: ausgewertet
expanded: '*U* und ±: erweiterte Messunsicherheit (95 %).'
excluded: 'Zeile {row} ausgeschlossen:'
excluded_without_reason: Zeile {row} ist ohne Angabe eines Grundes ausgeschlossen.
remarks: 'Bemerkungen:'
date: Datum
signature: Unterschrift
column:
  flow: '{V}'
  dp: Δ*p*
  head: '*H*'
  p_in: '*p*~E~'
  p_out: '*p*~A~'
  vacuum: Unterdruck
  volume: '*V*'
  time: '*t*'
  speed: '*n*'
  temperature: Temperatur
  torque: '*M*'
  shaft_power: '*P*~2~'
  electrical_power: '*P*~1~'
  v_in: '*v*~E~'
  v_out: '*v*~A~'
  height: Δ*h*
