index: Z
basis: In einer gemischten Schaltung fasst die Vorhersage die Kennlinien gruppenweise zusammen, von der innersten Klammer nach außen.
formula: die Schaltung {formula}
setup: Zweigverlust {loss} bei {flow}
loss:
  included:
    one: Die Vorhersage enthält den Verlust im Zweig von {pumps}.
    other: Die Vorhersage enthält die Verluste in den Zweigen von {pumps}.
  backflow: Die Rückflusskennlinie gilt für das gemeinsame {Δp} der Zweige.
  resistance: Für die Widerstandskennlinie werden alle Zweigverluste den übrigen Pumpen zugerechnet.
  others: '{name}, abzüglich Zweigverlusten'
backflow:
  range: Nach der Vorhersage wird {pump} unterhalb von {flow} Gesamtvolumenstrom rückwärts durchströmt.
  always: Nach der Vorhersage wird {pump} auf der ganzen Kennlinie rückwärts durchströmt.
  point: Im vorhergesagten Betriebspunkt wird {pump} mit {size} rückwärts durchströmt.
  summary: Im vorhergesagten Betriebspunkt wird {pump} {within} rückwärts durchströmt.
resistance:
  range: Nach der Vorhersage wirkt {pump} oberhalb von {flow} Gesamtvolumenstrom als Widerstand.
  always: Nach der Vorhersage wirkt {pump} auf der ganzen Kennlinie als Widerstand.
  point: Im vorhergesagten Betriebspunkt wirkt {pump} als Widerstand, mit einem Verlust von {size}.
  summary: Im vorhergesagten Betriebspunkt wirkt {pump} {within} als Widerstand.
shares:
  see: Im vorhergesagten Betriebspunkt arbeitet jede Pumpe in einem Punkt ihrer eigenen Kennlinie[[ ({table})]].
  caption: Anteile der Pumpen im vorhergesagten Betriebspunkt ({run})
  pump: Pumpe
  loss: Zweigverlust
  state: Zustand
  chart: Anteil von {pump}
state:
  delivers: fördert
  backflow: rückwärts durchströmt
  resistance: wirkt als Widerstand
  blocked: fördert nicht
  uncertain: '{state} (nicht gesichert)'
together:
  title: Die Schaltungen im Vergleich
  see: Die Kennlinien der verschiedenen Schaltungen sind in {figures} gegenübergestellt.
  caption: Kennlinien der Schaltungen im Vergleich ({runs})
  predicted: '{name}, Vorhersage'
theory:
  title: {mixed: Gemischte Schaltungen, loss: Zweigverluste, both: Gemischte Schaltungen und Zweigverluste}
  mixed: >-
    In der Formel einer Schaltung steht „||“ für parallel und „+“ für in Reihe. Eine Gruppe wirkt wie eine einzige
    Pumpe mit der Kennlinie der Gruppe; die Kennlinien werden deshalb von der innersten Klammer nach außen addiert.
    Der umgekehrte Weg liefert den Anteil jeder Pumpe: Teile in Reihe haben denselben Volumenstrom, parallele Teile
    dasselbe {Δp}.
  loss: >-
    Die eigene Leitung einer Pumpe verliert {Δp}~{index}~ beim Volumenstrom {V}~{index}~. Der Verlust wächst mit dem
    Quadrat des Volumenstroms und wirkt der Strömung in beiden Richtungen entgegen. Der Zweig der Pumpe *i* liefert also:
calculation:
  operating: Die Schaltung {circuit} ({run}) wird im vorhergesagten Betriebspunkt nachgerechnet, bei {flow} Gesamtvolumenstrom.
  anywhere: Die Schaltung {circuit} ({run}) wird für {flow} Gesamtvolumenstrom nachgerechnet.
  loss: '{pump} mit dem Verlust im Zweig[[, nach {formula}]]:'
  parallel: '{group} beim gemeinsamen {Δp} = {at}[[, nach {formula}]]:'
  series: '{group} beim gemeinsamen Volumenstrom {at}[[, nach {formula}]]:'
symbol:
  loss: Angegebener Verlust im Zweig einer Pumpe
  flow: Volumenstrom, für den der Zweigverlust angegeben ist
