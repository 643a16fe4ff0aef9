no_reference:
  seen:
    one: Für {pumps} liegt keine Einzelkennlinie vor, daher entfällt die theoretische Kennlinie.
    other: Für {pumps} liegen keine Einzelkennlinien vor, daher entfällt die theoretische Kennlinie.
  remedy:
    one: Die Pumpe einzeln messen, mit `same_as` eine baugleiche nennen oder unter `curve` das Datenblatt angeben.
    other: Die Pumpen einzeln messen, mit `same_as` eine baugleiche nennen oder unter `curve` das Datenblatt angeben.
affinity:
  seen: >-
    Die Kennlinie wurde von {origin} auf {target} umgerechnet, also um {share}. Die Affinitätsgesetze sind nur bis
    etwa {limit} verlässlich, weil sich der Wirkungsgrad ändert.
  remedy: Wenn möglich, näher an dieser Drehzahl messen.
within_uncertainty: Das liegt innerhalb der Messunsicherheit.
backflow:
  seen: "{pump} wird rückwärts durchströmt, am stärksten mit {flow} bei {dp}."
  suggested: >-
    Die Messwerte deuten auf einen Rückfluss durch {pump} von bis zu {flow} bei {dp} hin; er liegt aber innerhalb der
    Messunsicherheit.
  sum: >-
    {pumps} werden rückwärts durchströmt, am stärksten mit zusammen {flow} bei {dp}. Aus den Messwerten folgt nur
    diese Summe, nicht der Anteil jeder Pumpe.
  twins: >-
    {pumps} werden rückwärts durchströmt, am stärksten mit je {flow} bei {dp}. Aus den Messwerten folgt nur die
    Summe; weil die Pumpen baugleich sind, ist sie gleichmäßig aufgeteilt.
  predicted: Im vorhergesagten Betriebspunkt bei {flow} wird {pump} rückwärts durchströmt.
  onset: Der Rückfluss beginnt oberhalb von {dp}, also unter {flow} Gesamtvolumenstrom.
  cause:
    one: Der gemeinsame Druck übersteigt dort den, den diese Pumpe aufbauen kann.
    other: Der gemeinsame Druck übersteigt dort den, den diese Pumpen aufbauen können.
  check_valve:
    one: Das widerspricht dem angegebenen Rückschlagventil.
    other: Das widerspricht den angegebenen Rückschlagventilen.
  remedy: Ein Rückschlagventil verhindert den Rückfluss.
resistance:
  seen: "{pump} wirkt als Widerstand, am stärksten mit einem Verlust von {dp} bei {flow}."
  suggested: >-
    Die Messwerte deuten darauf hin, dass {pump} als Widerstand wirkt, mit einem Verlust von bis zu {dp} bei {flow};
    er liegt aber innerhalb der Messunsicherheit.
  sum: >-
    {pumps} wirken als Widerstand, am stärksten mit einem Verlust von zusammen {dp} bei {flow}. Aus den Messwerten
    folgt nur diese Summe, nicht der Anteil jeder Pumpe.
  twins: >-
    {pumps} wirken als Widerstand, am stärksten mit einem Verlust von je {dp} bei {flow}. Aus den Messwerten folgt
    nur die Summe; weil die Pumpen baugleich sind, ist sie gleichmäßig aufgeteilt.
  predicted: Im vorhergesagten Betriebspunkt bei {flow} wirkt {pump} als Widerstand.
  onset: Der Verlust beginnt oberhalb von {flow}, also unter {dp} insgesamt.
  cause:
    one: Der Volumenstrom übersteigt dort den, den diese Pumpe allein fördern kann.
    other: Der Volumenstrom übersteigt dort den, den diese Pumpen allein fördern können.
  remedy: Eine Umgehung vermeidet den Verlust.
theory:
  seen: Die Messwerte liegen {deviations}.
  above: bei {flow} um {dp} über der Vorhersage (Grenze {limit})
  below: bei {flow} um {dp} unter der Vorhersage (Grenze {limit})
  check_valve:
    cause: >-
      Die Vorhersage setzt voraus, dass das angegebene Rückschlagventil dicht ist; die Messwerte zeigen aber einen
      Rückfluss durch die Pumpe.
    remedy: Prüfen, ob das Ventil eingebaut ist und schließt; gibt es keines, `check_valve` streichen.
  scaled:
    cause: >-
      Die Vorhersage beruht auf einer Umrechnung mit der angegebenen Drehzahl; möglicherweise weicht die wirkliche
      davon ab oder sinkt unter Last.
    remedy: Die Drehzahl messen oder die Pumpe bei dieser Drehzahl einzeln aufnehmen.
  twin:
    cause: Die Vorhersage setzt baugleiche Pumpen voraus; möglicherweise unterscheiden sie sich.
    remedy: Jede Pumpe einzeln aufnehmen und die Ventilstellungen prüfen.
  sheet:
    cause: Die Vorhersage beruht auf dem Datenblatt, von dem die eingebaute Pumpe abweichen kann.
    remedy: Die Pumpe einzeln aufnehmen.
  own:
    cause: Mögliche Ursachen sind Verluste in den Verbindungsleitungen, eine andere Drehzahl oder ein undichtes Ventil.
    remedy: Drehzahlen und Ventilstellungen prüfen.
swapped: Möglicherweise sind auch die Spalten für Volumenstrom und Druck vertauscht.
