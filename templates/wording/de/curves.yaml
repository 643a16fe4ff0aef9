range: Die {number} ausgewerteten Messpunkte[[ ({table})]] reichen von {low} bis {high}.
excluded:
  one: Zeile {rows} ist ausgeschlossen.
  other: Die Zeilen {rows} sind ausgeschlossen.
excluded_many: '{number} Zeilen sind ausgeschlossen.'
left_out:
  one: Eine Zeile bleibt unberücksichtigt, weil sie kein Punkt der Pumpenkennlinie ist[[ ({section})]].
  other: >-
    {count} Zeilen bleiben unberücksichtigt, weil sie keine Punkte der Pumpenkennlinie sind[[ ({section})]].
suspects:
  one: Zeile {rows} liegt auffällig weit von den übrigen entfernt[[ ({section})]], geht aber in die Ausgleichskurve ein.
  other: Die Zeilen {rows} liegen auffällig weit von den übrigen entfernt[[ ({section})]], gehen aber in die Ausgleichskurve ein.
corrected: Die Messpunkte sind[[ nach {formula}]] auf eine gemeinsame Drehzahl umgerechnet.
none: Aus den Messwerten lässt sich keine Kennlinie bestimmen; dazu braucht es mindestens zwei verschiedene Volumenströme.
model:
  controlled: eine Regelkennlinie
  linear: eine Gerade
  quadratic: ein Polynom zweiten Grades
  cubic: ein Polynom dritten Grades
  power: eine Potenzfunktion
  spline: ein Spline
fit: Als Ausgleichskurve dient {model}; die Messpunkte weichen im quadratischen Mittel um {rms} davon ab.
exact: Als Ausgleichskurve dient {model}; alle Messpunkte liegen darauf.
unchecked: Als Kennlinie dient {model}. Um sie zu prüfen oder ihre Unsicherheit anzugeben, sind es zu wenige Messpunkte.
equation: 'Mit {V} in {flow_unit} und {Δp} in {dp_unit} gilt von {low} bis {high}:'
support: '{table} nennt Punkte dieser Kurve.'
support_caption: Punkte der Ausgleichskurve ({run})
straight: Außerhalb dieses Bereichs wird die Kurve geradlinig fortgesetzt.
not_falling: Die Kurve fällt nicht wie eine Pumpenkennlinie mit steigendem Volumenstrom. Sie wird deshalb weder fortgesetzt noch weiter ausgewertet.
shutoff: Bei Nullförderung ergibt sich {Δp}~0~ = {dp}.
no_shutoff: Für die Nullförderung wird kein Wert angegeben, weil seine Unsicherheit durch die Extrapolation größer wäre als er selbst.
runout: '{Δp} = 0 wird bei {V} = {flow} erreicht.'
extrapolated: '{value} (extrapoliert)'
hump: Die Kennlinie hat einen Scheitel von {dp} bei {flow}; wo zu einem {Δp} zwei Volumenströme gehören, gilt der fallende Ast.
operating:
  point: Die Anlagenkennlinie schneidet die gemessene Kennlinie im Betriebspunkt bei {point}.
  none: Anlagenkennlinie und gemessene Kennlinie schneiden sich nicht; es gibt keinen Betriebspunkt.
predicted:
  point: Mit der Anlagenkennlinie ist ein Betriebspunkt bei {point} zu erwarten.
  none: Anlagenkennlinie und vorhergesagte Kennlinie schneiden sich nicht; ein Betriebspunkt ist nicht zu erwarten.
  ends: Die vorhergesagte Kennlinie beginnt bei Nullförderung mit {Δp}~0~ = {dp} und erreicht {Δp} = 0 bei {V} = {flow}.
beyond: Er liegt auf dem extrapolierten Teil der Kennlinie.
system_only: Die Anlagenkennlinie ist bekannt, eine Pumpenkennlinie dagegen nicht; ein Betriebspunkt lässt sich deshalb nicht angeben.
origin:
  run: für {pump} die Kennlinie aus Messung {id}
  run_twin: für {pump} die Kennlinie der baugleichen Pumpe {twin} aus Messung {id}
  sheet: für {pump} die Kennlinie aus dem Datenblatt
  sheet_twin: für {pump} die Kennlinie aus dem Datenblatt der baugleichen Pumpe {twin}
  scaled: "[[nach {formula} ]]von {speed} umgerechnet"
values: Messpunkte ({run})
in_doubt: Die Prüfung hat bei dieser Messung einen Fehler gefunden[[ ({section})]]; ihre Ergebnisse stehen unter diesem Vorbehalt.
same_model: Als Ausgleichskurve dient jeweils {model}[[ ({table})]].
models: Als Ausgleichskurve dient {models}[[ ({table})]].
model_in: '{within} {model}'
corrected_in: Die Messpunkte sind {within}[[ nach {formula}]] auf eine gemeinsame Drehzahl umgerechnet.
values_in: Die Messpunkte stehen mit ihren Unsicherheiten in {section}.
equations_caption: Ausgleichskurven
ends_caption: Nullförderung und größter Volumenstrom der gemessenen Kennlinien
results_caption: Nullförderung, größter Volumenstrom und Betriebspunkt der gemessenen Kennlinien
span: '{first} bis {last}'
below: siehe Text
column:
  count: Punkte
  range: gemessen
  equation: Gleichung
  valid: gültig
  rms: Abw.
note:
  units: In den Gleichungen steht {V} in {flow_unit} und {Δp} in {dp_unit}. Abw. ist die Abweichung der Messpunkte von der Kurve im quadratischen Mittel.
  straight: Außerhalb des gültigen Bereichs wird eine Kurve geradlinig fortgesetzt.
  runout: 'Index max: Die Kennlinie erreicht {Δp} = 0.'
  no_uncertainty: Für die Angabe einer Unsicherheit sind es {within} zu wenige Messpunkte.
readings_in: Die Messpunkte stehen in {table}.
stated_in:
  both: Nullförderung und Betriebspunkt nennt {table}.
  shutoff: Den Wert bei Nullförderung nennt {table}.
  operating: Den Betriebspunkt nennt {table}.
