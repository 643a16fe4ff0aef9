shows: '{figure} zeigt das Ergebnis.'
twins: '{number} gleiche Pumpen sind gemeinsam die schwächsten; die Werte gelten für eine von ihnen.'
onset:
  measured: Nach den Messwerten geht der Beitrag von {pump} im Punkt {point} der gemeinsamen Kennlinie durch null.
  predicted: Nach den Einzelkennlinien ist zu erwarten, dass der Beitrag von {pump} im Punkt {point} der gemeinsamen Kennlinie auf null fällt; gemessen ist dieser Übergang nicht.
helps: Der Betriebspunkt ({flow}) liegt in dem Bereich, in dem {pump} beiträgt.
idles: 'Der Betriebspunkt ({flow}) liegt in diesem Bereich: Dort bringt es keinen Gewinn, {pump} zuzuschalten.'
without_suspects: Auffällige Messpunkte bleiben im Folgenden außer Betracht.
supported: Der Betrag übersteigt die Messunsicherheit; der Effekt ist damit nachgewiesen.
beyond_scatter: Der Betrag übersteigt die berechnete Unsicherheit, in der allerdings nicht alle Messgeräte enthalten sind.
unsupported: Der Betrag übersteigt die Messunsicherheit nicht; die Messung deutet den Effekt an, weist ihn aber nicht nach.
unknown: Die Unsicherheit dieses Werts ist nicht bekannt.
held:
  beyond: 'Bei höherem {Δp} schließt das Rückschlagventil von {pump}: Die Pumpe fördert nicht mehr, wird aber nicht rückwärts durchströmt.'
  negative: Da die Pumpe ein Rückschlagventil hat, werden negative Werte nicht als Rückfluss gewertet.
  title: Beitrag von {pump}
backflow:
  title: Rückflusskennlinie von {pump}
  which: '{pump} erreicht bei Nullförderung das kleinste {Δp} und ist damit in der Parallelschaltung die schwächere Pumpe.'
  how: Ihr Volumenstrom ergibt sich nach {formula}, indem vom gemessenen Volumenstrom abgezogen wird, was ohne sie bei gleichem {Δp} gefördert würde ({table}).
  beyond: Bei höherem {Δp}, also an einer steilen Anlagenkennlinie, wird {pump} rückwärts durchströmt, und die Schaltung fördert weniger als ohne diese Pumpe.
  best: Den größten Beitrag liefert {pump} bei {Δp} = {at} mit {value}.
  never: Keiner der Messpunkte zeigt einen Rückfluss.
  worst: Bei {number} von {all} Messpunkten ist der Volumenstrom der Pumpe negativ, am stärksten bei {Δp} = {at} mit {value}.
  caption: Rückflusskennlinie von {pump} ({run})
  note: '{V}: gemessen. {V}~{others}~: ohne {pump}, nach Einzelkennlinie. {V}~{weaker}~: {pump}; negativ heißt rückwärts.'
resistance:
  title: Widerstandskennlinie von {pump}
  which: '{pump} erreicht {Δp} = 0 beim kleinsten Volumenstrom und ist damit in der Reihenschaltung die schwächere Pumpe.'
  how: Ihr {Δp} ergibt sich nach {formula}, indem vom gemessenen {Δp} abgezogen wird, was ohne sie bei gleichem Volumenstrom erreicht würde ({table}).
  beyond: Bei größerem Volumenstrom, also an einer flachen Anlagenkennlinie, wirkt {pump} als Widerstand, und die Schaltung erreicht ein kleineres {Δp} als ohne diese Pumpe.
  best: Den größten Beitrag liefert {pump} bei {V} = {at} mit {value}.
  never: Keiner der Messpunkte zeigt einen Verlust.
  worst: Bei {number} von {all} Messpunkten ist das {Δp} der Pumpe negativ, am stärksten bei {V} = {at} mit {value}.
  caption: Widerstandskennlinie von {pump} ({run})
  note: '{Δp}: gemessen. {Δp}~{others}~: ohne {pump}, nach Einzelkennlinie. {Δp}~{weaker}~: {pump}; negativ heißt Verlust.'
whole:
  title: Gesamtkennlinie von {pump}
  lead: Rückfluss, Pumpbetrieb und Widerstand sind Abschnitte einer einzigen Kennlinie von {pump}.
  shows: '{figure} trägt zusammen, was von ihr bekannt ist.'
  backflow: Die Parallelschaltung ({run}) liefert den Abschnitt von {first} bis {last}.
  own: Die Einzelkennlinie reicht einschließlich ihrer Fortsetzung von {dp} bei Nullförderung bis {flow}.
  resistance: Die Reihenschaltung ({run}) liefert den Abschnitt von {first} bis {last}.
marginal: Der Betrag ist nur etwa so groß wie seine Messunsicherheit; der Effekt ist wahrscheinlich, seine Größe aber kaum bestimmt.
close: Der Betriebspunkt ({flow}) liegt so nahe an dieser Grenze, dass offen bleibt, ob {pump} dort beiträgt.
