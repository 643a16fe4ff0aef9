at_least: mindestens {low}
between: "{low} bis {high}"
doubt:
  marginal: Die Messunsicherheit reicht über eine Grenze hinweg; die Messwerte sichern dieses Urteil daher nicht ab.
  extrapolated: Dieses Urteil beruht auf der extrapolierten Kennlinie; es fehlen Messwerte beiderseits des Garantiepunkts.
finding:
  missed: "{pump} verfehlt den Garantiepunkt von {flow} bei {dp}."
  converted: Die Kennlinie wurde auf die garantierte Drehzahl von {speed} umgerechnet.
  flow: "Bei {dp} fördert die Pumpe {value} (gefordert: {allowed})."
  dp: "Bei {flow} erreicht die Pumpe {value} (gefordert: {allowed})."
  efficiency: "Der Wirkungsgrad beträgt {value} (gefordert: {allowed})."
  never: "{dp} erreicht die Pumpe bei keinem Volumenstrom."
  remedy:
    below: >-
      Drehzahl, Manometer und deren Höhenlage prüfen und die Anlage entlüften. Stimmt das alles, kann das Laufrad
      verschlissen, verstopft oder ein anderes als das bestellte sein.
    above: >-
      Die Kennlinie liegt über der Toleranz; der Motor kann daher stärker belastet sein als geplant. Drehzahl,
      Manometer und Laufraddurchmesser prüfen.
  unchecked:
    speed: >-
      Der Garantiepunkt von {pump} wird hier nicht geprüft, weil sich die Drehzahl der Messung nicht auf die
      garantierte beziehen lässt. Beide Drehzahlen in derselben Einheit angeben.
    efficiency: >-
      Der garantierte Wirkungsgrad von {pump} wird nicht geprüft, weil die Messwerte keine Kennlinie des
      Pumpenwirkungsgrads ergeben. Dafür sind Drehmoment, Wellenleistung oder elektrische Leistung mit
      „motor_efficiency“ nötig.
