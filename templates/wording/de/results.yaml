report_title: Laborversuch
title: Ergebnisse
caption: Ergebnisse
caption_groups: Ergebnisse nach Gruppen
summary:
  scope:
    one: Dieser Bericht wertet einen Messpunkt aus[[ ({tables})]].
    other: Dieser Bericht wertet {count} Messpunkte aus[[ ({tables})]].
  planned: "Noch keine Messwerte liegen vor für: {names}."
  values: Die Auswertung ergibt {values}.
  range: Das Ergebnis {name} reicht von {low} bis {high}.
  see: Die Ergebnisse stehen in {tables}.
task: {one: "das Ergebnis {names}", other: "die Ergebnisse {names}"}
task_calculated: "{names} aus den Messwerten („{table}“)"
task_read: die Messwerte für „{table}“
task_diagram: "{y} in Abhängigkeit von {x}"
rig: Verwendet wird der Prüfstand „{name}“.
viscosity: Die kinematische Viskosität beträgt *ν* = {value}.
procedure:
  read:
    one: "{table} hält {names} für einen Messpunkt fest."
    other: "{table} hält {names} für {count} Messpunkte fest."
  groups: "Die Gruppen sind: {groups}."
gives: Ergebnis {symbol}
from_table: aus der Tabelle „{table}“
for_each_group: je Gruppe
calculation: "Ergebnis {name}[[, nach {formula}]]:"
symbol:
  read: Messgröße
  calculated: Berechnete Größe
  constant: Konstante
  result: Ergebnis
  rho: Dichte des Mediums
  g: Normfallbeschleunigung
  nu: Kinematische Viskosität
  mu: Dynamische Viskosität
function:
  title: Funktionen über die Zeilen
  lead: Diese Funktionen laufen über die *N* Zeilen einer Tabelle oder einer Gruppe. Ausgeschlossene Zeilen und leere Zellen zählen nicht.
  mean: "Arithmetischer Mittelwert:"
  sum: "Summe:"
  std: "Empirische Standardabweichung:"
  slope: "Steigung der Ausgleichsgeraden:"
  intercept: "Achsenabschnitt dieser Geraden:"
  slope0: "Steigung der Ausgleichsgeraden durch den Ursprung:"
  integral: "Integral nach der Trapezregel, mit den Zeilen nach steigendem *x*:"
  min: Die Funktion min liefert den kleinsten Wert.
  max: Die Funktion max liefert den größten Wert.
  count: Die Funktion count liefert die Anzahl der Werte.
  at_max: Die Funktion at max liefert ihr erstes Argument in der Zeile, in der das zweite am größten ist; sie interpoliert nicht.
uncertainty:
  method: Die Unsicherheiten sind nach dem GUM (JCGM 100) fortgepflanzt. Hinter ± steht die erweiterte Messunsicherheit *U* = *k* · *u* für eine Überdeckung von 95 %. Der Erweiterungsfaktor *k* beträgt mindestens 2; ist eine Streuung aus wenigen Messpunkten geschätzt, folgt er aus der Student-Verteilung und ist größer.
  instruments: Die Angaben zu den Messgeräten gehen[[ nach {formula}]] ein. Die Abweichung eines Geräts ist allen Zeilen einer Tabelle gemeinsam und wird mit deren Anzahl nicht kleiner.
  scatter: Bei einem Mittelwert, einer Standardabweichung oder einer Ausgleichsgeraden tritt die Streuung der Zeilen an die Stelle ihrer Rundung. Ihr Beitrag wird mit der Anzahl der Zeilen kleiner.
  rows: Bei einer Summe, einem Integral oder einem Extremwert gelten die Abweichungen der einzelnen Zeilen als unabhängig. Der Verlauf zwischen den Zeilen geht nicht ein.
budget:
  title: Unsicherheit eines Ergebnisses
  see: "{table} schlüsselt die Unsicherheit der Ergebnisse nach ihren Quellen auf."
  caption: Unsicherheitsbudget der Ergebnisse
  rows: Streuung
  instruments: Messgeräte
  constants: Konstanten
  quoted: Andere Ergebnisse
  note: Die Beiträge sind Standardunsicherheiten in der Einheit des Ergebnisses. Die Streuung schließt die Rundung der Messwerte ein.
  sample: "Unsicherheit von {name}[[ aus den Beiträgen in {table}]]:"
