title: {tables: Weitere Tabellen, diagrams: Weitere Diagramme, both: Weitere Tabellen und Diagramme}
table: Messwerte zu „{name}“
caption: "{y} über {x}"
extract: Auszug von {shown} aus {all} Zeilen. Die ganze Tabelle ist in dieses PDF eingebettet.
in_unit: "{symbol}\u00a0in\u00a0{unit}"
right_axis: rechte Achse
right_axis_description: "Auf der rechten Achse: {y}."
fit:
  series: Messreihe
  caption: "Koeffizienten der {model}; *x* ist {x}"
  linear: Ausgleichsgeraden *y* = *a*~0~ + *a*~1~ *x*
  quadratic: Ausgleichsparabel *y* = *a*~0~ + *a*~1~ *x* + *a*~2~ *x*²
  cubic: Ausgleichskurve *y* = *a*~0~ + *a*~1~ *x* + *a*~2~ *x*² + *a*~3~ *x*³
  power: Potenzfunktion *y* = *a* · *x*^*b*
  proportional: Ursprungsgeraden *y* = *a* · *x*
  exponential: Exponentialfunktion *y* = *a* · exp(*b* · *x*)
  logarithmic: Logarithmusfunktion *y* = *a* + *b* · ln *x*
  note: Ausgleich nach der Methode der kleinsten Quadrate. *R*² ist das Bestimmtheitsmaß.
  note_power: Ausgleich nach der Methode der kleinsten Quadrate als Gerade durch die Logarithmen; auf sie bezieht sich auch das Bestimmtheitsmaß *R*².
  note_exponential: Ausgleich nach der Methode der kleinsten Quadrate als Gerade durch ln *y*; darauf bezieht sich auch das Bestimmtheitsmaß *R*².
  exact: Eine Kurve mit so vielen Koeffizienten wie Punkten geht durch alle Punkte; ihre Unsicherheit ist unbekannt.
finding:
  rows: {one: "{place}, Zeile {rows}", other: "{place}, Zeilen {rows}"}
  log: "Im Diagramm „{key}“ fehlen Werte, die null oder negativ sind und deshalb keinen Logarithmus haben: {rows}."
  power: "Die Potenzfunktion im Diagramm „{key}“ lässt Werte aus, die null oder negativ sind und deshalb keinen Logarithmus haben: {rows}."
  fit_log: "Die Ausgleichskurve im Diagramm „{key}“ lässt Werte aus, die null oder negativ sind und deshalb keinen Logarithmus haben: {rows}."
  too_few: Das Diagramm „{key}“ hat keine Ausgleichskurve für {names}. Dafür sind mindestens {needed} verschiedene Werte von {x} nötig.
  overflow: Das Diagramm „{key}“ hat keine Ausgleichskurve für {names}, weil die Werte von {x} für ihren Abstand von null zu dicht beieinanderliegen.
  lacking: Das Diagramm „{key}“ lässt {runs} aus, weil dort die gezeichneten Spalten fehlen.
  absent: Das Diagramm „{key}“ hat keine Werte für {names}.
  empty: Das Diagramm „{key}“ entfällt, weil keine Zeile einen Wert sowohl für {x} als auch für {y} hat.
  range: Im Diagramm „{key}“ bleibt {name} unbeachtet, weil sich keine Achse in {unit} angeben lässt.
  range_x: der waagerechte Bereich
  range_y: der senkrechte Bereich
