at_least: mindestens {low}
between: "{low} bis {high}"
doubt:
  marginal: Die Messunsicherheit reicht über eine Grenze hinweg; die Messwerte sichern dieses Urteil daher nicht ab.
  extrapolated: Dieses Urteil beruht auf der extrapolierten Kennlinie; die Messwerte sollten den Garantiepunkt von beiden Seiten einschließen.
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
      Der Garantiepunkt von {pump} wird in {runs} nicht geprüft, weil sich die Drehzahl dort nicht auf die garantierte
      beziehen lässt.
    speed_remedy: Beide Drehzahlen in derselben Einheit angeben.
    efficiency: >-
      Der garantierte Wirkungsgrad von {pump} wird in {runs} nicht geprüft, weil die Messwerte den Pumpenwirkungsgrad
      nahe dem Garantiepunkt nicht ergeben.
    efficiency_remedy: >-
      Dafür sind beiderseits des Punkts Drehmoment, Wellenleistung oder elektrische Leistung mit `motor_efficiency`
      nötig.
title: Garantiepunkt
task: die Einhaltung des Garantiepunkts ({pumps})
summary:
  met: "{pump} erfüllt {within} den Garantiepunkt."
  hydraulics_met: "{pump} erfüllt {within} die Garantie für Volumenstrom oder Förderhöhe; der Wirkungsgrad ließ sich nicht prüfen."
  efficiency_missed: "{pump} verfehlt {within} den garantierten Wirkungsgrad."
  missed: "{pump} verfehlt {within} den Garantiepunkt."
  doubtful: Dieses Urteil ist nicht gesichert; siehe {section}.
setup:
  point: "Für {pump} sind {flow} bei {dp} garantiert."
  efficiency: Der garantierte Wirkungsgrad beträgt {value}.
  efficiency_tolerance: Der garantierte Wirkungsgrad beträgt {value}, mit einer Toleranz von {tolerance} dieses Werts.
  unchecked: Keine Messung dieses Berichts lässt sich daran prüfen.
shows: Die Kennlinie von {pump} aus {run} wird mit dem Garantiepunkt verglichen[[ ({figure})]].
converted: Die Kennlinie ist[[ nach {formula}]] von {before} auf die garantierte Drehzahl von {after} umgerechnet.
assumed: Das Protokoll nennt für die Messung keine Drehzahl; angenommen wird die garantierte.
minimum:
  met: Da keine Toleranzen angegeben sind, gilt der Punkt als Mindestwert; die Kennlinie erreicht ihn.
  missed: Da keine Toleranzen angegeben sind, gilt der Punkt als Mindestwert; die Kennlinie bleibt darunter.
bar:
  flow:
    met: Die Kennlinie trifft den Volumenstrombalken des Toleranzkreuzes.
    missed: Die Kennlinie verfehlt den Volumenstrombalken des Toleranzkreuzes.
    none: Für den Volumenstrom ist keine Toleranz angegeben; das Kreuz hat daher keinen Volumenstrombalken.
  dp:
    met: Der Förderhöhenbalken wird getroffen.
    missed: Der Förderhöhenbalken wird verfehlt.
    none: Für die Förderhöhe ist keine Toleranz angegeben; das Kreuz hat daher keinen Förderhöhenbalken.
efficiency:
  met: >-
    Die Gerade vom Ursprung durch den Garantiepunkt schneidet die Kennlinie bei {flow}; der Pumpenwirkungsgrad beträgt
    dort {value} und erreicht damit die geforderten {low}.
  missed: >-
    Die Gerade vom Ursprung durch den Garantiepunkt schneidet die Kennlinie bei {flow}; der Pumpenwirkungsgrad beträgt
    dort {value} und bleibt damit unter den geforderten {low}.
  unchecked: Der garantierte Wirkungsgrad lässt sich nicht prüfen, weil die Messwerte den Pumpenwirkungsgrad an dieser Stelle nicht ergeben.
verdict:
  met: Der Garantiepunkt ist damit erfüllt[[ ({table})]].
  hydraulics_met: Vom Wirkungsgrad abgesehen ist der Garantiepunkt erfüllt[[ ({table})]].
  efficiency_missed: Wegen des Wirkungsgrads ist der Garantiepunkt verfehlt[[ ({table})]].
  missed: Der Garantiepunkt ist damit verfehlt[[ ({table})]].
far: Die Drehzahl liegt {within} zu weit von der garantierten entfernt; daraus wird kein Urteil abgeleitet.
no_certificate: >-
  Diese Prüfung lehnt sich im Verfahren an ISO 9906 an und entnimmt die Toleranzen dem Protokoll. Sie ist keine
  Abnahmeprüfung nach dieser Norm und belegt keine Übereinstimmung mit ihr.
caption: Gemessene Kennlinie von {pump} und Garantiewerte ({run})
column: {quantity: Größe, guaranteed: Garantiert, allowed: Gefordert, found: Kennlinie, deviation: Abweichung in %, result: Ergebnis}
row: {flow: "{V} bei {Δp}~G~ in {unit}", dp: "{Δp} bei {V}~G~ in {unit}", efficiency: "*η* in {unit}"}
result: {met: erfüllt, missed: verfehlt}
marginal: "{mark} Die Unsicherheit reicht über eine Grenze hinweg."
one_bar: Ein Balken genügt.
chart:
  caption: Kennlinie und Garantiepunkt von {pump} ({runs})
  converted: "{pump}, umgerechnet auf {speed}"
  point: Garantiepunkt
  cross: Toleranzkreuz
  ray: Gerade vom Ursprung durch den Garantiepunkt
  least: Geforderter Wirkungsgrad
calculation:
  speed: "Zeile {row} ({run}) bei der garantierten Drehzahl[[ nach {formula}]]:"
  cross: "Das Toleranzkreuz von {pump}[[ nach {formula}]]:"
  efficiency: "Der geforderte Wirkungsgrad[[ nach {formula}]]:"
theory:
  title: Garantiepunkt und Toleranzkreuz
  cross: >-
    Ein Garantiepunkt nennt Volumenstrom und Förderhöhe, die eine Pumpe bei einer Drehzahl erreichen soll. Seine
    Toleranzen bilden ein Kreuz aus einem waagerechten Balken für den Volumenstrom und einem senkrechten für die
    Förderhöhe. Die Garantie für beide ist erfüllt, wenn die gemessene Kennlinie mindestens einen Balken schneidet oder
    berührt. Die Balken enden bei:
  minimum: Ein Garantiepunkt ohne Toleranzen gilt als Mindestwert, den die gemessene Kennlinie erreichen oder übertreffen muss.
  speed: "Messwerte bei einer anderen Drehzahl werden zuvor auf die garantierte umgerechnet; der Wirkungsgrad bleibt dabei gleich:"
  efficiency: >-
    Der Wirkungsgrad wird bei dem Volumenstrom abgelesen, bei dem die Gerade vom Ursprung durch den Garantiepunkt die
    gemessene Kennlinie schneidet. Er muss mindestens betragen:
meaning:
  point: Garantiepunkt
  speed: Garantierte Drehzahl
  tolerances: Toleranzen von Volumenstrom und Förderhöhe
  efficiency: Garantierter und geforderter Wirkungsgrad
  efficiency_tolerance: Toleranz des Wirkungsgrads
