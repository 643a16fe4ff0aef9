name:  # inside a sentence, after "die"
  shaft_power: Wellenleistung
  electrical_power: elektrische Leistung
implausible:
  density: Die Dichte von {value} liegt außerhalb der von Flüssigkeiten ({low} bis {high}).
  density_remedy: >-
    Die Einheit prüfen: Wasser hat 998 kg/m³, also 0,998 kg/dm³.
  flow:
    high: Der größte Volumenstrom beträgt {value}; keine Pumpe fördert mehr als {limit}.
    high_remedy: Die Einheit des Volumenstroms prüfen.
    low: Der größte Volumenstrom beträgt nur {value}; selbst Kleinstpumpen fördern mehr als {limit}.
    low_remedy: Die Einheit des Volumenstroms prüfen.
  head:
    high: Die größte Förderhöhe beträgt {value}; keine Kreiselpumpe erreicht {limit}.
    high_remedy: Die Einheit des Drucks prüfen, bei zwei Manometern auch die des Volumenstroms und der Rohrdurchmesser.
    low: Die größte Förderhöhe beträgt nur {value}; selbst Kleinstpumpen übertreffen {limit}.
    low_remedy: Die Einheit des Drucks prüfen.
  ratio:
    low: >-
      Die Messwerte erreichen eine Förderhöhe von {head} bei höchstens {flow}. So viel Förderhöhe bei so wenig
      Volumenstrom hat keine Kreiselpumpe.
    low_remedy: Die Einheiten prüfen, etwa bar statt mbar oder kPa. Für eine Verdrängerpumpe gibt es die Vorlage „labreport new DIR --experiment displacement-pump“.
    high: >-
      Die Messwerte erreichen {flow} bei höchstens {head} Förderhöhe. Bei {speed} ergibt das eine spezifische Drehzahl
      von {value}, mehr als bei jeder Propellerpumpe (Grenze {limit}).
    high_remedy: Die Einheiten von Volumenstrom, Druck und Drehzahl prüfen.
  velocity: Die Geschwindigkeit an einer Druckmessstelle erreicht {value} (Grenze {limit}) und verfälscht die Förderhöhe.
  velocity_remedy: Die Einheiten des Volumenstroms und der Durchmesser unter `rig.taps` prüfen.
  impeller: >-
    Ein Laufrad von {diameter} ergibt Durchflusszahlen bis {flow} und Druckzahlen bis {head}; Pumpen haben etwa 0,001
    bis 0,5 und mehr als 0,1.
  impeller_remedy: Die Einheiten von `impeller`, Drehzahl, Volumenstrom und Druck prüfen.
  not_positive: >-
    Zeile {row}: Die {power} beträgt {value}, eine laufende Pumpe nimmt aber Leistung auf.
  not_positive_remedy: >-
    Vorzeichen und Nullpunkt des Messgeräts prüfen oder die Zelle leer lassen, wenn nichts abgelesen wurde.
  too_low: Bezogen auf die {power} beträgt die hydraulische Leistung höchstens {value} (Grenze {limit}).
  too_low_remedy: Die Einheiten von Leistung, Volumenstrom und Druck prüfen, etwa kW statt W.
  above_one:
    one: "Zeile {row}: {seen}"
    other: "{count} Zeilen ergeben mehr als 100 %, am meisten Zeile {row}: {seen}"
  efficiency:
    shaft_power: >-
      Der Pumpenwirkungsgrad beträgt {value}, mit {useful} hydraulischer Leistung aus {spent} an der Welle. Eine Pumpe
      kann nicht mehr abgeben, als sie aufnimmt.
    shaft_power_remedy: Werte und Einheiten von Leistung oder Drehmoment, Drehzahl, Volumenstrom und Druck prüfen.
    electrical_power: >-
      Der Gesamtwirkungsgrad beträgt {value}, mit {useful} hydraulischer aus {spent} elektrischer Leistung. Eine Pumpe
      kann nicht mehr abgeben, als sie aufnimmt.
    electrical_power_remedy: Werte und Einheiten von Leistung, Volumenstrom und Druck prüfen.
    derived: >-
      Der Pumpenwirkungsgrad beträgt {value}, mit {useful} hydraulischer Leistung aus {spent} an der Welle. Diese
      Wellenleistung folgt aus dem angegebenen Motorwirkungsgrad; dieser ist vermutlich zu klein.
    derived_remedy: >-
      `motor_efficiency` und die Einheiten prüfen.
    motor: >-
      Der Motorwirkungsgrad beträgt {value}, mit {useful} an der Welle aus {spent} elektrischer Leistung. Ein Motor
      kann nicht mehr abgeben, als er aufnimmt.
    motor_remedy: Die Einheiten prüfen, und ob die Spalten vertauscht sind.
finding:
  same_speed: Es wurde keine Kennlinie vorhergesagt, weil schon bei der verlangten Drehzahl gemessen wurde.
  same_speed_remedy: Unter `evaluation.speeds` gehört eine andere Drehzahl.
  torque:
    no_speed: >-
      Aus dem Drehmoment folgt keine Wellenleistung, weil die Drehzahl nicht in 1/min bekannt ist; eine Einstellung in
      % oder Hz genügt dafür nicht.
    no_speed_remedy: Die Drehzahl in 1/min angeben, bei der Pumpe oder als Spalte.
    several_pumps: >-
      Aus dem Drehmoment folgt keine Wellenleistung, weil mehrere Pumpen laufen und offen ist, zu welcher Welle es
      gehört.
    several_pumps_remedy: Die Summe der Wellenleistungen als Spalte `shaft_power` angeben.
  scatter: >-
    Die {power} streut mit {scatter} um ihre Ausgleichskurve, das sind {share} ihres mittleren Werts (Grenze {limit});
    am weitesten entfernt liegt Zeile {row}. Wirkungsgrad und Bestpunkt sind entsprechend unsicher.
  scatter_remedy: Die Spalte auf Tippfehler prüfen.
  overload: >-
    {pump} nimmt an der Welle bis zu {highest} auf (Zeile {row}). Mit {reserve} Reserve sollte der Motor eine
    Nennleistung von {required} haben, er hat aber {rated}.
  overload_remedy: Einen größeren Motor wählen oder Drehzahl oder Betriebsbereich begrenzen.
  not_scaled: >-
    Für die gewünschten Drehzahlen wurde keine Kennlinie vorhergesagt. Dazu ist eine Messung nötig, deren Pumpen alle
    mit einer Drehzahl laufen, angegeben in {unit}.
  not_scaled_remedy: Diese Drehzahl unter `pumps` ergänzen.
index: {overall: ges}
kind: {pump: Pumpenwirkungsgrad, overall: Gesamtwirkungsgrad}
title:
  corrected: Drehzahlbereinigte Messwerte
  hydraulic: Hydraulische Leistung
  power: Leistung und Wirkungsgrad
  speed: Leistung und Drehzahl
  similarity: Ähnlichkeit
  map: "{pump} bei mehreren Drehzahlen"
  map_unnamed: Die Pumpe bei mehreren Drehzahlen
  coefficients: Dimensionslose Kennzahlen
  predicted: Vorhersage für andere Drehzahlen
task:
  power: Leistung und Wirkungsgrad
  best: Leistung, Wirkungsgrad und Bestpunkt
  motor: die erforderliche Motorleistung
  map: die Gültigkeit der Affinitätsgesetze zwischen den gemessenen Drehzahlen
  coefficients: die dimensionslosen Kennzahlen
  predict: das zu erwartende Betriebsverhalten bei {speeds}
hydraulic:
  table: "{table} nennt die hydraulische Leistung[[ nach {formula}]]."
  no_input: Die aufgenommene Leistung ist {within} nicht bekannt, daher lässt sich kein Wirkungsgrad angeben.
origin:  # {within} is empty, or begins with a space
  hydraulic: Die hydraulische Leistung *P*~hyd~ folgt aus {hydraulic}.
  torque: Die Wellenleistung *P*~2~ ergibt sich{within}[[ nach {shaft}]] aus Drehmoment und Drehzahl.
  shaft_power:
    read: Die Wellenleistung *P*~2~ wurde{within} abgelesen.
    computed: Die Wellenleistung *P*~2~ ist{within} mit der Formel des Protokolls aus den Messwerten berechnet.
    derived: >-
      Die Wellenleistung *P*~2~ ist daraus{within} mit dem angegebenen Motorwirkungsgrad von {motor} berechnet, der als
      konstant gilt.
    unknown: >-
      Ohne Wellenleistung oder Motorwirkungsgrad lässt sich{within} nur der Gesamtwirkungsgrad angeben, nicht der
      Wirkungsgrad der Pumpe allein.
  electrical_power:
    read: Die elektrische Leistung *P*~1~ wurde{within} abgelesen.
    computed: Die elektrische Leistung *P*~1~ ist{within} mit der Formel des Protokolls aus den Messwerten berechnet.
    derived: >-
      Die elektrische Leistung *P*~1~ ist daraus{within} mit dem angegebenen Motorwirkungsgrad von {motor} berechnet,
      der als konstant gilt.
    unknown: Die elektrische Leistung ist{within} nicht bekannt; der Wirkungsgrad gilt daher für die Pumpe ohne Motor.
  together: >-
    Laufen mehrere Pumpen, gilt die abgelesene Leistung als deren Summe und der Wirkungsgrad für alle zusammen.
  implausible: Die Werte sind{within} nicht plausibel (siehe Befunde); das gilt auch für alles, was hier aus ihnen folgt.
shows:
  one: "Der Wirkungsgrad ist das Verhältnis von hydraulischer zu aufgenommener Leistung[[ ({figures})]]."
  other: "Der Wirkungsgrad ist das Verhältnis von hydraulischer zu aufgenommener Leistung[[ ({figures})]]."
range: "{first} bis {last}"
best:
  point: Der {kind} erreicht {within} mit {value} seinen Höchstwert, und zwar bei {point}.
  edge: >-
    Der {kind} ist {within} am Rand des Messbereichs am höchsten, mit {value} bei {point}; der Bestpunkt selbst wurde
    nicht erreicht.
  flat: Der Scheitel ist so flach, dass er im Rahmen seiner Unsicherheit auch außerhalb des Messbereichs liegen kann.
  powers: Dort gilt {values}.
  highest: Der {kind} ist {within} am höchsten; {table} nennt die Bestpunkte.
  specific_us: In US-Einheiten (rpm, gpm, ft) ist das *N*~s~ = {value}.
  specific: Die spezifische Drehzahl beträgt in diesem Punkt[[ nach {formula}]] *n*~q~ = {value}.
operating:
  point: Im Betriebspunkt ({run}) gilt {values}.
  unknown: Die aufgenommene Leistung geht für diesen Punkt nicht aus den Messwerten hervor.
  extrapolated: Diese Werte sind extrapoliert.
motor:
  unnamed: die Pumpe
  required: >-
    Die höchste gemessene Wellenleistung beträgt für {pump} {highest} ({run}, Zeile {row}). Mit {reserve} Reserve
    ist[[ nach {formula}]] ein Motor mit einer Nennleistung von mindestens {required} nötig.
  enough: Der Motor mit {rated} reicht aus; er ist bis zu {load} ausgelastet.
  part_load: >-
    Der Motor mit {rated} ist deutlich größer und nur bis zu {load} ausgelastet. Bei solcher Teillast sinkt der
    Motorwirkungsgrad in der Regel.
  no_reserve: Dem Motor mit {rated} fehlt diese Reserve; er ist bis zu {load} ausgelastet.
  overloaded: Der Motor mit {rated} ist überlastet; die Last erreicht {load}.
  rising: Beim größten gemessenen Volumenstrom steigt die Leistung noch; ein größerer kann also mehr erfordern.
  estimated: Der Messwert bei der höchsten Wellenleistung ist für {pump} zweifelhaft ({run}, Zeile {row}); aus den übrigen folgen dort {highest}. Mit {reserve} Reserve ist[[ nach {formula}]] ein Motor mit einer Nennleistung von mindestens {required} nötig.
comparison:
  shows: >-
    {figures} stellt den Messwerten bei den übrigen Drehzahlen die[[ nach {formula}]] umgerechnete Kennlinie aus
    Messung {id} ({speed}) gegenüber.
  agrees: Die Pumpenkennlinie folgt {within} den Affinitätsgesetzen.
  differs: Die Messwerte weichen {within} von der umgerechneten Kennlinie ab.
  apart: Kein Vergleich ist {within} möglich, weil die umgerechneten Messwerte andere Volumenströme abdecken.
  more_power: Die aufgenommene Leistung ist {within} höher, als die dritte Potenz der Drehzahl erwarten lässt.
  less_power: Die aufgenommene Leistung ist {within} niedriger, als die dritte Potenz der Drehzahl erwarten lässt.
  causes: >-
    Mögliche Ursachen sind eine andere als die angegebene oder eine unter Last sinkende Drehzahl, Kavitation sowie
    Reibungsverluste, die nicht mit dem Quadrat der Drehzahl wachsen.
  within_limit: Die Messwerte weichen {within} messbar von der umgerechneten Kennlinie ab, bleiben aber alle innerhalb ihrer Grenze.
  odd_reading: Vereinzelt wird die Grenze {within} überschritten; das genügt nicht, um den Affinitätsgesetzen zu widersprechen.
summary:
  agrees: Die nach den Affinitätsgesetzen umgerechnete Pumpenkennlinie aus Messung {id} trifft die Messwerte {within}.
  differs: Die nach den Affinitätsgesetzen umgerechnete Pumpenkennlinie aus Messung {id} verfehlt die Messwerte {within}.
  within_limit: Die nach den Affinitätsgesetzen umgerechnete Pumpenkennlinie aus Messung {id} trifft die Messwerte {within} im Rahmen der Toleranz.
  odd_reading: Die nach den Affinitätsgesetzen umgerechnete Pumpenkennlinie aus Messung {id} trifft die Messwerte {within} bis auf vereinzelte.
map:
  shows: >-
    [[{figure} zeigt das Kennfeld von {low} bis {high}. ]]Punkte, die einander bei verschiedenen Drehzahlen
    entsprechen, liegen auf den Affinitätsparabeln.
  lines: >-
    Die Linien mit gleichem {kind} (Muschelkurven) reichen bis {highest}. Sie sind zwischen den gemessenen Kennlinien
    interpoliert und enden, wo die Messwerte enden. Hinge der Wirkungsgrad nicht von der Drehzahl ab, folgten sie den
    Parabeln.
coefficients:
  shows:
    one: >-
      [[{figures} zeigt die Messwerte als Kennzahlen[[ nach {formula}]]. ]]Soweit die Affinitätsgesetze gelten, fallen
      die Werte einer Pumpe für alle Drehzahlen auf eine Kurve.
    other: >-
      [[{figures} zeigen die Messwerte als Kennzahlen[[ nach {formula}]]. ]]Soweit die Affinitätsgesetze gelten,
      fallen die Werte einer Pumpe für alle Drehzahlen auf eine Kurve.
predicted:
  measured: Die Vorhersage für {speed} ({run}) lässt sich mit den Messwerten {within} vergleichen.
  method: Jede Vorhersage ist[[ nach {formula}]] aus der Kennlinie mit der nächstgelegenen Drehzahl umgerechnet[[ ({figures})]].
  power: Die Leistung ändert sich[[ nach {formula}]] mit der dritten Potenz der Drehzahl; dabei gilt der Wirkungsgrad in einander entsprechenden Punkten als gleich.
  table: Die Betriebspunkte sind die Schnittpunkte der umgerechneten Kennlinien mit der Anlagenkennlinie[[ ({table})]].
  static: Wegen des statischen Anteils ergeben sie sich nicht durch Umrechnen des Betriebspunkts selbst.
  no_point: Bei {speed} schneidet die Pumpenkennlinie die Anlagenkennlinie nicht ({run}).
  far: Die Vorhersage für {speed} ({run}) liegt mehr als {limit} von der Ausgangsdrehzahl entfernt und ist nur eine Schätzung.
  motor: Bei {speed} müsste der Motor eine Nennleistung von {required} haben, mehr als die vorhandenen {rated}.
  point: Für {speed} wird ein Betriebspunkt bei {point} vorhergesagt ({run}).
  summary: "{table} nennt die für andere Drehzahlen vorhergesagten Betriebspunkte."
uncertainty:
  dominant: "Größte Quelle der Unsicherheit des höchsten Wirkungsgrads: {sources}."
  missing: "Keine Genauigkeit ist angegeben für: {quantities}. Dieser Beitrag fehlt in der Unsicherheit von Leistung und Wirkungsgrad."
  motor: Der angegebene Motorwirkungsgrad gilt als exakt, obwohl er sich mit der Last ändert.
caption:
  hydraulic: Hydraulische Leistung
  readings: Leistung und Wirkungsgrad ({run})
  scaled: Auf {speed} umgerechnete Messwerte ({run})
  best: Bestpunkte
  operating: Leistung und Wirkungsgrad in den Betriebspunkten
  predicted: Vorhergesagte Betriebspunkte
  comparison: Abweichung der Messwerte von der umgerechneten Kennlinie aus Messung {id}
  coefficients: Kennzahlen bei der höchsten hydraulischen Leistung
column: {from: Aus Messung}
note:
  peak: "*P*~hyd,max~: höchster Wert der Messpunkte, mit zugehörigem {V} und {Δp}."
  operating: "*P*~hyd,{index}~: im Betriebspunkt."
  extrapolated: "{mark} Über die Messwerte hinaus extrapoliert."
  predicted: "{mark} Vorhergesagt, nicht gemessen."
  edge: "{mark} Höchstwert am Rand des Messbereichs; der Bestpunkt wurde nicht erreicht."
  as_read: Die Leistungen jeder Zeile[[ ({tables})]] gelten für die Drehzahl, bei der sie abgelesen wurde.
  deviation: '{Δp}′ ist der Wert der umgerechneten Kennlinie, {Δp} − {Δp}′ die Abweichung, die ihre Grenze am stärksten ausschöpft; sie liegt bei {V}.'
  power_deviation: Die Abweichung der Leistung ist über die Messpunkte gemittelt.
calculation:
  hydraulic: "Hydraulische Leistung[[ nach {formula}]] ({run}, Zeile {row}):"
  chain: "Leistung und Wirkungsgrad[[, ausgehend von {formula}]] ({run}, Zeile {row}):"
  specific_speed: "Spezifische Drehzahl im Bestpunkt[[ nach {formula}]] ({run}):"
  motor: "Motorleistung[[ nach {formula}]] ({run}, Zeile {row}):"
  coefficients: "Kennzahlen[[ nach {formula}]] ({run}, Zeile {row}):"
  scaled: "Umrechnung auf {speed} ({run}, Zeile {row}):"
theory:
  hydraulic_power: "Die hydraulische Leistung (Förderleistung) gibt die Pumpe an die Flüssigkeit ab:"
  torque: "Die Pumpe nimmt die Wellenleistung auf, die aus Drehzahl und Drehmoment folgt:"
  shaft_power: >-
    Wegen Reibungs-, Spalt- und Strömungsverlusten ist die hydraulische Leistung kleiner als die Wellenleistung. Ihr
    Verhältnis ist der Pumpenwirkungsgrad:
  electrical_power: >-
    Der Motor nimmt die elektrische Leistung *P*~1~ auf und gibt die Wellenleistung *P*~2~ an die Pumpe ab. Der
    Gesamtwirkungsgrad enthält die Verluste beider:
  best: Die aufgenommene Leistung wird durch ein Polynom höchstens dritten Grades ausgeglichen. Aus ihm und der Pumpenkennlinie folgt die Wirkungsgradkennlinie; verfehlt die Pumpenkennlinie die Messpunkte um mehr als 1 %, wird sie dafür an diese herangeführt. Der Wirkungsgrad beginnt bei Nullförderung mit null; sein Scheitel ist der Bestpunkt, in dessen Nähe eine Pumpe laufen sollte.
  motor: "Die Nennleistung des Motors soll die höchste Wellenleistung um die Reserve *r* übersteigen:"
  affinity: "Bei gleichem Wirkungsgrad wächst die Leistung in einander entsprechenden Punkten mit der dritten Potenz der Drehzahl:"
  specific_speed: >-
    Die spezifische Drehzahl ist die einer ähnlichen Pumpe, die im Bestpunkt {V}~q~ = 1 m³/s bei *H*~q~ = 1 m fördert.
    Radialräder liegen unter etwa 50 min⁻¹, Axialräder über etwa 150 min⁻¹. Sie wird hier mit der Förderhöhe der ganzen
    Pumpe gebildet; bei mehreren Stufen ist die des einzelnen Laufrads höher:
  coefficients: >-
    Auf den Laufraddurchmesser *D* und die Umfangsgeschwindigkeit *u*~D~ bezogen, hängen die Messwerte weder von der
    Drehzahl noch von der Größe geometrisch ähnlicher Pumpen ab. Man erhält die Durchflusszahl *φ*, die
    Druckzahl *ψ* und mit der Wellenleistung die Leistungszahl *λ*:
symbol:
  hydraulic_power: hydraulische Leistung
  shaft_power: Wellenleistung
  electrical_power: elektrische Leistung
  pump_efficiency: Pumpenwirkungsgrad
  overall_efficiency: Gesamtwirkungsgrad
  motor_efficiency: Motorwirkungsgrad
  torque: Drehmoment
  rated: Nennleistung des Motors
  reserve: Leistungsreserve des Motors
  specific_speed: spezifische Drehzahl
  impeller: Laufraddurchmesser
  tip_speed: Umfangsgeschwindigkeit des Laufrads
  flow_coefficient: Durchflusszahl
  head_coefficient: Druckzahl
  power_coefficient: Leistungszahl
chart:
  of: von {pumps}
  of_unnamed: der Pumpe
  axis:
    power: Leistung P
    efficiency: Wirkungsgrad η
    shaft_power: Leistung P₂
    electrical_power: Leistung P₁
    flow_coefficient: Durchflusszahl φ
    head_coefficient: Druckzahl ψ
    power_coefficient: Leistungszahl λ
  tag: {shaft_power: P₂, electrical_power: P₁}
  legend:
    shaft_power: Wellenleistung P₂, Pumpenwirkungsgrad
    electrical_power: elektrische Leistung P₁, Gesamtwirkungsgrad
    hydraulic: hydraulische Leistung
    best: Bestpunkt
    edge: höchster Wirkungsgrad, am Rand des Messbereichs
    parabola: Affinitätsparabel
    equal_pump_efficiency: gleicher Pumpenwirkungsgrad
    equal_overall_efficiency: gleicher Gesamtwirkungsgrad
    scaled: umgerechnet aus Messung {id}
    predicted: Vorhersage nach den Affinitätsgesetzen
  caption:
    power: Kennlinie, Leistung und Wirkungsgrad {of} ({runs})
    affinity: Messwerte {of} und umgerechnete Kennlinie aus Messung {id} ({runs})
    map: Kennfeld {of} ({runs})
    coefficients: Dimensionslose Kennzahlen {of} ({runs})
    scaled: Für andere Drehzahlen vorhergesagte Kennlinien {of} ({runs})
    corrected: "{caption}; Messwerte auf gleichbleibende Drehzahl umgerechnet"
    shaft_power: Kennlinie, Wellenleistung und Pumpenwirkungsgrad {of} ({runs})
    electrical_power: Kennlinie, elektrische Leistung und Gesamtwirkungsgrad {of} ({runs})
own_flows: In die Leistungskurve gehen {within} auch die Zeilen ein, die eine Leistung, aber kein {Δp} nennen.
corrected: "Die Drehzahl änderte sich von Zeile zu Zeile; jede Zeile ist deshalb[[ nach {formula}]] auf die Drehzahl ihrer Messung umgerechnet[[ ({tables})]]."
without:
  one: Ein zweifelhafter Leistungswert ist dabei ausgelassen ({places}).
  other: Zweifelhafte Leistungswerte sind dabei ausgelassen ({places}).
