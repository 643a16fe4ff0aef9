shape:
  single: einen Einzelbetrieb
  parallel: eine Parallelschaltung
  series: eine Reihenschaltung
  mixed: eine gemischte Schaltung (weder rein parallel noch rein in Reihe)
cut_off:
  one: "{pumps} läuft, hat aber in Förderrichtung keinen offenen Weg vom Eintritt zum Austritt der Messstrecke."
  other: "{pumps} laufen, haben aber in Förderrichtung keinen offenen Weg vom Eintritt zum Austritt der Messstrecke."
shorted:
  one: "{pumps} fördert im Kreis, weil ein offener Weg von der Druckseite zur Saugseite zurückführt, und trägt so kaum zum Differenzdruck bei."
  other: "{pumps} fördern im Kreis, weil ein offener Weg von der Druckseite zur Saugseite zurückführt, und tragen so kaum zum Differenzdruck bei."
leaking:
  one: "{pumps} steht, lässt aber Wasser zur Saugseite zurückströmen; der Volumenstrom wird so zu klein gemessen."
  other: "{pumps} stehen, lassen aber Wasser zur Saugseite zurückströmen; der Volumenstrom wird so zu klein gemessen."
obstructing:
  one: "{pumps} steht, wird aber durchströmt; dieser Widerstand verringert den gemessenen Differenzdruck."
  other: "{pumps} stehen, werden aber durchströmt; dieser Widerstand verringert den gemessenen Differenzdruck."
unchecked: Die Verrohrung ist zu groß oder zu stark vermascht, um die Ventilstellungen zu prüfen.
unchecked_remedy: Beschreiben Sie unter `rig.piping` nur die Messstrecke.
mismatch: Angegeben ist „{stated}“, die Ventilstellungen ergeben aber {actual}.
mixed: "Die Schaltung von {pumps} lässt sich nicht in Reihen- und Parallelschaltungen zerlegen. Für eine solche Schaltung wird keine theoretische Kennlinie berechnet."
open: öffnen Sie {valves}
close: schließen Sie {valves}
remedy:
  turn: Bitte {turns}. Messen Sie dann erneut, oder berichtigen Sie das Protokoll, falls es nur ein Schreibfehler ist.
  turn_for: Für {shape} {turns}. Messen Sie dann erneut, oder berichtigen Sie das Protokoll, falls es nur ein Schreibfehler ist.
  none: Keine Ventilstellung ändert das. Prüfen Sie die laufenden Pumpen, die Schaltungsart und `rig.piping`.
  not_found: Mit wenigen Ventilen lässt sich das nicht beheben. Vergleichen Sie alle Stellungen mit dem Anlagenschema.
