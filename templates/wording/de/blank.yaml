checklist: Vor der Messung
valve: {open: "{name} öffnen", shut: "{name} schließen", unknown: "{name}: auf / zu"}
pump: {"off": "{name} aus", "on": "{name} ein, Drehzahl: ________", at: "{name} ein, {speed}"}
zero: Nullpunkte der Messgeräte geprüft
pairs: Drossel ganz geöffnet
readings: Schrittweise drosseln
suction: "Saugversuch: Volumenstrom gleich halten, Eintrittsdruck schrittweise absenken"
grid: Punkte gleich eintragen, um Ablesefehler zu erkennen
group_signature: Unterschrift der Gruppe
supervisor_signature: Unterschrift der Betreuung
groups: "Unter „{column}“ jeweils eintragen: {names}."
