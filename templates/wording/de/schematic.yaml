rig: Anlagenschema des Prüfstands
plain:
  single: Prinzipschema des Einzelbetriebs
  parallel: Prinzipschema der Parallelschaltung
  series: Prinzipschema der Reihenschaltung
  mixed: Prinzipschema der gemischten Schaltung
  unknown: Prinzipschema, Pumpen zu einem Symbol zusammengefasst
runs:
  one: "{name} (Messung {ids})"
  other: "{name} (Messungen {ids})"
key: "Breite Linie: durchströmt. Ausgefülltes Ventil: geschlossen. Ausgefülltes Dreieck: Pumpe läuft."
key_plain: "Breite Linie: durchströmt. Ausgefülltes Dreieck: Pumpe läuft."
description:
  parts: "{caption}. Es zeigt: {items}."
  running: "In Betrieb: {names}."
  open: "Geöffnet: {names}."
items:
  pump:
    one: "Pumpe: {names}"
    other: "Pumpen: {names}"
  valve:
    one: "Absperrarmatur: {names}"
    other: "Absperrarmaturen: {names}"
  check_valve: Rückschlagventil (Punkt auf der Eintrittsseite)
  dp_gauge: Differenzdruckmessgerät (PDI)
  inlet_gauge: Saugseitiges Druckmessgerät (PI)
  outlet_gauge: Druckseitiges Druckmessgerät (PI)
  flow_meter: Durchflussmesser (FI)
  measuring_vessel: Messbehälter
  throttle: Drosselventil
  manometer: Manometer für den Anlagendruck (PI)
  expansion_vessel: Ausdehnungsgefäß
  fill_drain: Füll- und Entleerungshahn
  tank: Behälter
  open_tank: Offener Behälter
  vent: Entlüfter
