title: Aufgabenstellung
lead: 'Zu ermitteln sind:'
single:
  one: die Pumpenkennlinie im Einzelbetrieb
  other: die Pumpenkennlinien im Einzelbetrieb
parallel:
  one: die Kennlinie der Parallelschaltung
  other: die Kennlinien der Parallelschaltungen
series:
  one: die Kennlinie der Reihenschaltung
  other: die Kennlinien der Reihenschaltungen
mixed:
  one: die Kennlinie der gemischten Schaltung
  other: die Kennlinien der gemischten Schaltungen
other:
  one: die Kennlinie im gemeinsamen Betrieb
  other: die Kennlinien im gemeinsamen Betrieb
system:
  one: die Anlagenkennlinie und der Betriebspunkt
  other: die Anlagenkennlinien und die Betriebspunkte
theory: die Abweichung der gemessenen von den vorhergesagten Kennlinien
backflow: die Rückflusskennlinie von {pumps}
resistance: die Widerstandskennlinie von {pumps}
