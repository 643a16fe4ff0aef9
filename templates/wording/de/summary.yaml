title: Zusammenfassung
scope:
  one: Dieser Bericht behandelt eine Messung {parts}{see}.
  other: Dieser Bericht behandelt {count} Messungen {parts}{see}.
scope_mixed: 'Dieser Bericht behandelt {count} Messungen: {parts}{see}.'
kind:
  single: im Einzelbetrieb
  parallel: in Parallelschaltung
  series: in Reihenschaltung
  mixed: in gemischter Schaltung
  other: in anderer oder unbekannter Schaltung
planned: Das Protokoll enthält keine Messwerte einer Pumpenkennlinie.
unread: Messwerte der Pumpenkennlinie fehlen {within}.
cannot_start: Aus dem Stillstand kommt die Förderung {within} gegen den statischen Anteil der Anlage nicht in Gang.
see: ' ({table})'
consistent: Untereinander sind die {runs} dagegen stimmig.
backflow: In der Parallelschaltung ({run}) ergibt sich durch die schwächere Pumpe {pump} ein Rückfluss von bis zu {size}.
backflow_onset: Er setzt unterhalb eines gemeinsamen Volumenstroms von {flow} ein.
resistance: In der Reihenschaltung ({run}) wird die schwächere Pumpe {pump} zum Widerstand, mit einem Verlust von bis zu {size}.
resistance_onset: Er setzt oberhalb von {flow} ein.
unsupported: Sein Betrag übersteigt die Messunsicherheit allerdings nicht.
findings: Einzelheiten stehen in {section}.
caption: Die wichtigsten Ergebnisse
note:
  shutoff: 'Index 0: Nullförderung.'
  uncertainty: '±: erweiterte Messunsicherheit (95 %).'
  operating: 'Index {index}: Betriebspunkt.'
marginal: Sein Betrag ist allerdings nur etwa so groß wie die Messunsicherheit.
backflow_many: In {count} Messungen ergibt sich ein Rückfluss; genannt sei nur der größte.
resistance_many: In {count} Messungen ergibt sich ein Druckverlust in einer Pumpe; genannt sei nur der größte.
