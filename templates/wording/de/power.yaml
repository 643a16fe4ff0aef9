name:  # inside a sentence, after "die"
  shaft_power: Wellenleistung
  electrical_power: elektrische Leistung
implausible:
  density: >-
    Die Dichte von {value} liegt außerhalb der von Flüssigkeiten ({low} bis {high}). Die Einheit prüfen: Wasser hat
    998 kg/m³, also 0,998 kg/dm³.
  flow:
    high: >-
      Der größte Volumenstrom beträgt {value}; keine Pumpe fördert mehr als {limit}. Die Einheit des Volumenstroms
      prüfen.
    low: >-
      Der größte Volumenstrom beträgt nur {value}; selbst Kleinstpumpen fördern mehr als {limit}. Die Einheit des
      Volumenstroms prüfen.
  head:
    high: >-
      Die größte Förderhöhe beträgt {value}; keine Kreiselpumpe erreicht {limit}. Die Einheit des Drucks prüfen,
      bei zwei Manometern auch die des Volumenstroms und der Rohrdurchmesser.
    low: >-
      Die größte Förderhöhe beträgt nur {value}; selbst Kleinstpumpen übertreffen {limit}. Die Einheit des Drucks
      prüfen.
  ratio:
    low: >-
      Die Messwerte erreichen eine Förderhöhe von {head} bei höchstens {flow}. So viel Förderhöhe bei so wenig
      Volumenstrom hat keine Kreiselpumpe. Die Einheiten prüfen, etwa bar statt mbar oder kPa.
    high: >-
      Die Messwerte erreichen {flow} bei höchstens {head} Förderhöhe. Bei {speed} ergibt das eine spezifische
      Drehzahl von {value}, mehr als bei jeder Propellerpumpe (Grenze {limit}). Die Einheiten von Volumenstrom,
      Druck und Drehzahl prüfen.
  velocity: >-
    Die Geschwindigkeit an einer Druckmessstelle erreicht {value} (Grenze {limit}) und verfälscht die Förderhöhe.
    Die Einheiten des Volumenstroms und der Durchmesser unter „taps“ prüfen.
  impeller: >-
    Ein Laufrad von {diameter} ergibt Durchflusszahlen bis {flow} und Druckzahlen bis {head}; Pumpen haben etwa
    0,001 bis 0,5 und mehr als 0,1. Die Einheiten von „impeller“, Drehzahl, Volumenstrom und Druck prüfen.
  not_positive: >-
    Zeile {row}: Die {power} beträgt {value}, eine laufende Pumpe nimmt aber Leistung auf. Vorzeichen und Nullpunkt
    des Messgeräts prüfen oder die Zelle leer lassen, wenn nichts abgelesen wurde.
  too_low: >-
    Bezogen auf die {power} beträgt die hydraulische Leistung höchstens {value} (Grenze {limit}). Die Einheiten von
    Leistung, Volumenstrom und Druck prüfen, etwa kW statt W.
  above_one:
    one: "Zeile {row}: {seen}"
    other: "{count} Zeilen ergeben mehr als 100 %, am meisten Zeile {row}: {seen}"
  efficiency:
    shaft_power: >-
      Der Pumpenwirkungsgrad beträgt {value}, mit {useful} hydraulischer Leistung aus {spent} an der Welle. Eine Pumpe
      kann nicht mehr abgeben, als sie aufnimmt. Werte und Einheiten von Leistung oder Drehmoment, Drehzahl,
      Volumenstrom und Druck prüfen.
    electrical_power: >-
      Der Gesamtwirkungsgrad beträgt {value}, mit {useful} hydraulischer aus {spent} elektrischer Leistung. Eine Pumpe
      kann nicht mehr abgeben, als sie aufnimmt. Werte und Einheiten von Leistung, Volumenstrom und Druck prüfen.
    derived: >-
      Der Pumpenwirkungsgrad beträgt {value}, mit {useful} hydraulischer Leistung aus {spent} an der Welle. Diese
      Wellenleistung folgt aus „motor_efficiency“; der Wert ist vermutlich zu klein. Ihn und die Einheiten prüfen.
    motor: >-
      Der Motorwirkungsgrad beträgt {value}, mit {useful} an der Welle aus {spent} elektrischer Leistung. Ein Motor
      kann nicht mehr abgeben, als er aufnimmt. Die Einheiten prüfen, und ob die Spalten vertauscht sind.
finding:
  torque:
    no_speed: >-
      Aus dem Drehmoment folgt keine Wellenleistung, weil die Drehzahl nicht in 1/min bekannt ist; eine Einstellung
      in % oder Hz genügt dafür nicht. Die Drehzahl in 1/min angeben, bei der Pumpe oder als Spalte.
    several_pumps: >-
      Aus dem Drehmoment folgt keine Wellenleistung, weil mehrere Pumpen laufen und offen ist, zu welcher Welle es
      gehört. Die Summe der Wellenleistungen als Spalte „shaft_power“ angeben.
  scatter: >-
    Die {power} streut mit {scatter} um ihre Ausgleichskurve, das sind {share} ihres mittleren Werts (Grenze {limit});
    am weitesten entfernt liegt Zeile {row}. Wirkungsgrad und Bestpunkt sind entsprechend unsicher. Die Spalte auf
    Tippfehler prüfen.
  overload: >-
    {pump} nimmt an der Welle bis zu {highest} auf (Zeile {row}). Mit {reserve} Reserve sollte der Motor eine
    Nennleistung von {required} haben, er hat aber {rated}. Einen größeren Motor wählen oder Drehzahl oder
    Betriebsbereich begrenzen.
  not_scaled: >-
    Für die Drehzahlen unter „evaluation“ wurde keine Kennlinie vorhergesagt. Dazu ist eine Messung nötig, deren
    Pumpen alle mit einer Drehzahl laufen, angegeben in {unit}. Diese Drehzahl unter „pumps“ ergänzen.
