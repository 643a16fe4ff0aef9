unknown_speed: >-
  {pump} ist mit {speed} eingetragen, hat laut Prüfstand aber nur {speeds}. Vermutlich ist das ein Tippfehler.
unknown_speed_remedy: Die Drehzahl berichtigen oder sie bei der Pumpe unter `speeds` ergänzen.
time:
  order: Die Uhrzeit {time} liegt vor der von Messung {other} ({other_time}), die im Protokoll vorangeht.
  order_remedy: Uhrzeiten und Reihenfolge der Messungen prüfen.
  early: Die Uhrzeit {time} liegt vor dem Versuchsbeginn um {limit}.
  early_remedy: Beide Angaben auf Tippfehler prüfen.
  late: Die Uhrzeit {time} liegt nach dem Versuchsende um {limit}.
  late_remedy: Beide Angaben auf Tippfehler prüfen.
outlier:
  seen: >-
    Zeile {row}: {dp} bei {flow} liegt weit neben der Kennlinie der übrigen Messwerte, die dort {expected}
    ergibt (Grenze ±{limit}).
  beyond: >-
    Zeile {row}: {dp} bei {flow} liegt weit neben der Kennlinie der übrigen Messwerte, die diesen
    Volumenstrom nicht erreicht.
  column: >-
    Zeile {row}, {column}: {dp} bei {flow} liegt weit neben der Kurve der übrigen Messwerte, die dort {expected}
    ergibt (Grenze ±{limit}).
  cell: Der fragliche Wert steht in der Spalte „{header}“.
  decimal: "Vermutlich ist das Komma verrutscht: {meant} statt {typed} würde passen."
  swapped: "Vermutlich ein Zahlendreher: {meant} statt {typed} würde passen."
  unit: "Vermutlich stimmt die Einheit nicht: {meant} statt {typed} würde passen."
  sign: "Vermutlich stimmt das Vorzeichen nicht: {meant} statt {typed} würde passen."
  unknown: Möglich sind ein Ablese- oder Tippfehler oder ein Ablesen vor dem Beharrungszustand.
  rival: Die Messwerte würden auch zusammenpassen, wenn stattdessen Zeile {row} falsch wäre.
  steep_end: >-
    Das kann echt sein: Bei den größten Volumenströmen kann eine Kennlinie steil abfallen, vor allem bei
    beginnender Kavitation. Ein Ablesefehler sähe genauso aus.
  droop: >-
    Das kann echt sein: Manche Kennlinien fallen zur Nullförderung hin ab, weil die Strömung im Laufrad
    rezirkuliert. Ein Ablesefehler sähe genauso aus.
  knee: >-
    Das kann echt sein: Eine geregelte Pumpe hält ihren Druck bis zu einem Knick, an dem sie die volle Drehzahl
    erreicht. Ein Ablesefehler sähe genauso aus.
  remedy: >-
    Die Zeile mit den Aufzeichnungen vergleichen oder nachmessen. Ist sie falsch und nicht zu berichtigen, Zeile {row}
    mit `exclude` begründet ausschließen.
  typo_remedy: Mit den Aufzeichnungen vergleichen und den Wert berichtigen, falls er falsch ist.
  physical_remedy: >-
    Die Zeile mit den Aufzeichnungen vergleichen. Stimmt sie, bleibt sie stehen; ein weiterer Messpunkt in der
    Nähe würde sie bestätigen.
pair_outlier:
  pump: >-
    Anlagenpunkt {row}: {dp} bei {flow} liegt weit neben der Pumpenkennlinie, die dort {expected} ergibt
    (Grenze ±{limit}). Ein bei ganz offener Drossel abgelesener Anlagenpunkt liegt auf dieser Kennlinie.
  far: Selbst für eine geplante Anlage liegt er zu weit entfernt; vermutlich stimmt eine Zahl oder eine Einheit nicht.
  remedy: Zahlen und Einheiten unter `system` prüfen. Ein bei anderer Drehzahl abgelesener Punkt braucht eine Spalte `speed`.
  pairs: >-
    Anlagenpunkt {row}: {dp} bei {flow} liegt weit neben der Anlagenkennlinie der übrigen Anlagenpunkte,
    die dort {expected} ergibt (Grenze ±{limit}).
  beyond: >-
    Anlagenpunkt {row}: {dp} bei {flow} liegt weit neben der Pumpenkennlinie, die diesen Volumenstrom
    nicht erreicht.
negative_flow:
  offset: >-
    Zeile {row}: Der Volumenstrom von {flow} liegt knapp unter null. Das wird als Nullpunktfehler des
    Durchflussmessers bei geschlossener Drossel gewertet; gerechnet wird mit null.
  reverse: >-
    Zeile {row}: Der Volumenstrom von {flow} ist negativ und wird als Rückströmung durch die Pumpe gewertet.
  more: {one: Das gilt auch für eine weitere Zeile., other: "Das gilt auch für {count} weitere Zeilen."}
  remedy: Das Vorzeichen und den Nullpunkt des Durchflussmessers prüfen.
range:
  readings: {one: "Zeile {rows} liegt", other: "Die Zeilen {rows} liegen"}
  pairs: {one: "Anlagenpunkt {rows} liegt", other: "Die Anlagenpunkte {rows} liegen"}
  seen: >-
    {where} außerhalb des Messbereichs von {low} bis {high} ({instrument}); am weitesten entfernt ist {value}.
    Dort gilt die Fehlergrenze nicht.
  remedy: Wert, Einheit und Messbereich prüfen.
below_range:
  seen:
    one: >-
      Zeile {rows} zeigt keinen Volumenstrom, obwohl die Druckerhöhung schon unter dem Wert bei Nullförderung liegt.
      Vermutlich lag er unter {low}, wo der Messbereich beginnt ({instrument}). Die Zeile geht nicht in die
      Auswertung ein.
    other: >-
      Die Zeilen {rows} zeigen keinen Volumenstrom, obwohl die Druckerhöhung schon unter dem Wert bei Nullförderung
      liegt. Vermutlich lag er unter {low}, wo der Messbereich beginnt ({instrument}). Diese Zeilen gehen nicht in
      die Auswertung ein.
  remedy: So kleine Volumenströme anders messen oder mit `exclude` bestätigen, dass sie nicht zählen.
pump_off:
  seen:
    one: >-
      Zeile {rows} zeigt weder Volumenstrom noch Druckerhöhung; vermutlich stand die Pumpe. Die Zeile geht nicht in
      die Auswertung ein.
    other: >-
      Die Zeilen {rows} zeigen weder Volumenstrom noch Druckerhöhung; vermutlich stand die Pumpe. Diese Zeilen gehen
      nicht in die Auswertung ein.
  remedy: Trifft das zu, mit `exclude` bestätigen; andernfalls die Werte berichtigen.
no_shutoff: >-
  Die Messpunkte beginnen erst bei {flow}. Ein von dort extrapolierter Wert bei Nullförderung wäre kleiner als seine
  Unsicherheit und wird deshalb nicht angegeben.
coarse: >-
  {instrument}: Die Fehlergrenze von ±{limit} übersteigt in {runs} ein Viertel der meisten Messwerte
  und erreicht {share} des Medians. Kleine Werte und Differenzen sind damit nur grob
  bekannt.
coarse_remedy: Abhilfe schafft ein Gerät mit kleinerem Messbereich.
few:
  unchecked: >-
    Es liegen nur Messwerte bei {flows} Volumenströmen vor; erst ab {needed} lässt sich die Ausgleichskurve
    an ihnen prüfen.
  no_curve: >-
    Die verwendeten Messwerte ergeben keine Kennlinie: Dafür sind zwei verschiedene Volumenströme nötig,
    für eine prüfbare {needed}.
  remedy: Weitere Drosselstellungen messen.
rising: >-
  {symbol} fällt über den größten Teil des Messbereichs nicht mit dem Volumenstrom: {first} bei {first_flow},
  {last} bei {last_flow}. Das ist keine Pumpenkennlinie, daher entfallen Betriebspunkt und Hochrechnung.
rising_remedy: >-
  Prüfen, ob eine Spalte in umgekehrter Reihenfolge steht, die Messstellen vertauscht sind oder die
  Anlagenkennlinie aufgenommen wurde.
poor_fit: >-
  Die Messwerte weichen im quadratischen Mittel um {rms} von der Ausgleichskurve ab; quer zur Kurve sind das
  {share} des Messbereichs (Grenze {limit}). Was aus der Kurve folgt, ist entsprechend unsicher.
poor_fit_remedy: Die Werte auf Tippfehler und wechselnde Drehzahl prüfen oder mit `fit` einen anderen Ansatz wählen.
unstable: >-
  Die Kennlinie ist instabil: Sie steigt von {shutoff} bei Nullförderung bis zum Scheitel von {dp} bei {flow}.
  Wo zu einem Druck zwei Volumenströme gehören, wird mit dem fallenden Ast gerechnet. Die Pumpe sollte rechts
  vom Scheitel betrieben werden.
pairs_differ:
  one: >-
    Die Anlagenpunkte {other} und {row} ergeben verschiedene Anlagenkennlinien. Anlagenpunkt {row} hat {dp} bei {flow};
    die Kennlinie durch Anlagenpunkt {other} ergibt dort {expected} (Grenze ±{limit}).
  other: >-
    Anlagenpunkt {row} hat {dp} bei {flow}; die Anlagenkennlinie der übrigen Anlagenpunkte ergibt dort
    {expected} (Grenze ±{limit}).
static_fitted:
  needed: >-
    Die {count} Anlagenpunkte liegen auf keiner Parabel durch den Ursprung; die Anlagenkennlinie wird daher mit einem
    statischen Anteil an sie angepasst. Er beträgt {static}.
  asked: Der statische Anteil der Anlagenkennlinie wird an die {count} Anlagenpunkte angepasst. Er beträgt {static}.
  remedy: Ist der statische Anteil bekannt, ihn unter `system.static` eintragen. Hat die Anlage keinen, den Nullpunkt des Druckmessers prüfen.
off_curve:
  seen: Der Anlagenpunkt mit {flow} und {dp} liegt weit neben der Pumpenkennlinie. Er wird als Punkt einer geplanten Anlage ausgewertet.
  remedy: Wurde er mit dieser Pumpe bei offener Drossel abgelesen, seine Werte und ihre Einheiten prüfen.
pairs_remedy: >-
  Prüfen, ob die Drossel jedes Mal ganz offen war, ob ein statischer Anteil fehlt und ob der Nullpunkt des
  Druckmessers stimmt.
no_point:
  controlled: Die Anlagenkennlinie schneidet die Regelkennlinie nicht im Messbereich. Darüber hinaus ist die Grenzkennlinie der Pumpe unbekannt.
  controlled_remedy: Bis zur ganz geöffneten Drossel messen oder `system` prüfen.
  static: >-
    Pumpen- und Anlagenkennlinie schneiden sich nicht: Der statische Anteil beträgt {static}, die Pumpenkennlinie
    erreicht höchstens {top}.
  static_remedy: >-
    Wert und Einheit von `system.static` prüfen; stimmen sie, ist eine höhere Drehzahl oder eine Reihenschaltung
    nötig.
  elsewhere: >-
    Die Anlagenkennlinie (statischer Anteil {static}) schneidet die Pumpenkennlinie (höchstens {top}) nicht,
    solange die Pumpe Druck aufbaut.
  elsewhere_remedy: Werte und Einheiten der Anlage prüfen.
cannot_start:
  seen: >-
    Der statische Anteil der Anlage von {static} übersteigt den Wert bei Nullförderung von {shutoff}. Beim
    Anfahren gegen die gefüllte Leitung fördert die Pumpe nichts und erreicht den Betriebspunkt nicht.
  remedy: >-
    `system.static` prüfen; stimmt der Wert, braucht die Pumpe eine höhere Drehzahl oder einen Bypass zum Anfahren.
claimed:
  seen: "Die Handrechnung weicht ab: {items}."
  remedy: Rechengang und Einheiten prüfen.
  item: "{label} ist mit {claimed} angegeben, die Auswertung ergibt {right} (Grenze ±{limit})"
  more: {one: "dazu ein weiterer Wert", other: "dazu {count} weitere Werte"}
  x: x von Anlagenpunkt {pair}
  mean: das mittlere x
  table: der Volumenstrom bei {dp}
  flow: der Volumenstrom im Betriebspunkt
  dp: "{symbol} im Betriebspunkt"
