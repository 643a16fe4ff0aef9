title: Versuchsdurchführung
held: Der Versuch fand {when} statt.
planned: 'Als Termin nennt das Protokoll: {when}.'
date: am {date}
start: ab {start} Uhr
end: bis {end} Uhr
start_end: von {start} bis {end} Uhr
place: 'Versuchsort: {place}.'
system_pressure: Der Anlagendruck ist mit {value} protokolliert.
table: '{table} enthält die Einstellungen.'
readings: Für eine Pumpenkennlinie werden Volumenstrom und {pressure_within} bei verschiedenen Drosselstellungen aufgenommen; jede Stellung ergibt einen Messpunkt.
volume: Wo Volumen und Zeit notiert sind, folgt daraus der Volumenstrom[[ nach {formula}]].
p_out: Wo die Drücke vor und hinter der Pumpe notiert sind, folgt daraus die Druckerhöhung[[ nach {formula}]].
pairs: Ein Anlagenpunkt ist ein Wertepaar bei ganz geöffneter Drossel; aus ihm wird die Anlagenkennlinie berechnet.
sheets: Die notierten Werte stehen in {section}.
remarks: 'Bemerkung im Protokoll: {remarks}'
caption: Einstellungen der Messungen
note: Nicht genannte Absperrarmaturen sind geschlossen.
