shows: '{figure} zeigt, was für sie vorhergesagt wird.'
twins: '{pumps} sind baugleich. Aus den Messwerten folgt nur ihre Summe; sie ist gleichmäßig aufgeteilt, die Werte gelten also für eine Pumpe.'
onset:
  measured: Nach den Messwerten geht der Beitrag von {pump} im Punkt {point} der gemeinsamen Kennlinie durch null.
  predicted: Nach den Einzelkennlinien ist zu erwarten, dass der Beitrag von {pump} im Punkt {point} der gemeinsamen Kennlinie auf null fällt; gemessen ist dieser Übergang nicht.
helps: Der Betriebspunkt ({flow}) liegt in dem Bereich, in dem {pump} beiträgt.
idles: Im Betriebspunkt ({flow}) bringt es daher keinen Gewinn, {pump} zuzuschalten.
without_suspects: Auffällige Messpunkte bleiben im Folgenden außer Betracht.
supported: Der Betrag übersteigt die Messunsicherheit; der Effekt ist damit nachgewiesen.
beyond_scatter: Der Betrag übersteigt die berechnete Unsicherheit, in der allerdings nicht alle Messgeräte enthalten sind.
unsupported: Der Betrag übersteigt die Messunsicherheit nicht; die Messung deutet den Effekt an, weist ihn aber nicht nach.
unknown: Die Unsicherheit dieses Werts ist nicht bekannt.
held:
  beyond: 'Bei höherem {Δp} schließt das Rückschlagventil von {pump}: Die Pumpe fördert nicht mehr, wird aber nicht rückwärts durchströmt.'
  negative: 'Wegen des Rückschlagventils gelten die negativen Werte nicht als Rückfluss: Sie sind zu klein, um ihm zu widersprechen, oder liegen dort, wo die Pumpe noch fördern kann.'
  title: Beitrag von {pump}
  contradicted: 'Die Messwerte widersprechen damit dem angegebenen Rückschlagventil: Es ist undicht, klemmt oder ist nicht eingebaut.'
  summary: Das widerspricht dem angegebenen Rückschlagventil.
  caption: Beitrag von {pump} ({run})
backflow:
  title: Rückflusskennlinie von {pump}
  which: '{pump} ist in der Parallelschaltung die schwächere Pumpe: Ihr höchstes {Δp} liegt um {dp} unter dem der stärksten (Grenze {limit}).'
  how: Der Volumenstrom von {pump}[[ ({figure})]] ist[[ nach {formula}]] der gemessene abzüglich dessen, was ohne {pump} bei gleichem {Δp} gefördert würde[[ ({table})]].
  beyond: Bei höherem {Δp}, also an einer steilen Anlagenkennlinie, fördert die Schaltung weniger als ohne {pump}.
  best: Den größten Beitrag liefert {pump} bei {Δp} = {at} mit {value}.
  never: Keiner der Messpunkte zeigt einen Rückfluss.
  worst: Bei {number} von {all} Messpunkten ergibt sich ein Rückfluss durch {pump}, am stärksten bei {Δp} = {at} mit {value}.
  caption: Rückflusskennlinie von {pump} ({run})
  note: '{V}: gemessen. {V}~{others}~: ohne {pump}, nach Einzelkennlinie. {V}~{weaker}~: {pump}; negativ heißt rückwärts.'
  sum: Das gemeinsame {Δp} übersteigt, was {pumps} jeweils erreichen. Aus den Messwerten folgt nur die Summe ihrer Volumenströme, nicht der Anteil jeder Pumpe.
  reached: Negative Werte bis {Δp} = {value} gelten nicht als Rückfluss, denn so viel hat {pump} im Einzelbetrieb erreicht.
  summary_sum: In der Parallelschaltung ({run}) ergibt sich durch {pumps} ein Rückfluss von zusammen bis zu {size}; gemessen ist nur diese Summe.
  summary_twins: In der Parallelschaltung ({run}) ergibt sich durch {pumps} ein Rückfluss von je bis zu {size}; gemessen ist nur ihre Summe.
resistance:
  title: Widerstandskennlinie von {pump}
  which: '{pump} ist in der Reihenschaltung die schwächere Pumpe: Sie erreicht {Δp} = 0 bei {flow}, wo die stärkste noch {dp} aufbaut (Grenze {limit}).'
  how: Das {Δp} von {pump}[[ ({figure})]] ist[[ nach {formula}]] das gemessene abzüglich dessen, was ohne {pump} bei gleichem Volumenstrom erreicht würde[[ ({table})]].
  beyond: Bei größerem Volumenstrom, also an einer flachen Anlagenkennlinie, erreicht die Schaltung ein kleineres {Δp} als ohne {pump}.
  best: Den größten Beitrag liefert {pump} bei {V} = {at} mit {value}.
  never: Keiner der Messpunkte zeigt einen Verlust.
  worst: Bei {number} von {all} Messpunkten ergibt sich für {pump} ein Verlust, am stärksten bei {V} = {at} mit {value}.
  caption: Widerstandskennlinie von {pump} ({run})
  note: '{Δp}: gemessen. {Δp}~{others}~: ohne {pump}, nach Einzelkennlinie. {Δp}~{weaker}~: {pump}; negativ heißt Verlust.'
  sum: Der gemeinsame Volumenstrom übersteigt, was {pumps} jeweils fördern können. Aus den Messwerten folgt nur die Summe ihrer {Δp}-Werte, nicht der Anteil jeder Pumpe.
  reached: Negative Werte bis {V} = {value} gelten nicht als Verlust in {pump}, denn so viel hat die Pumpe im Einzelbetrieb gefördert.
  summary_sum: In der Reihenschaltung ({run}) werden {pumps} zum Widerstand, mit einem Verlust von zusammen bis zu {size}; gemessen ist nur diese Summe.
  summary_twins: In der Reihenschaltung ({run}) werden {pumps} zum Widerstand, mit einem Verlust von je bis zu {size}; gemessen ist nur ihre Summe.
whole:
  title: Gesamtkennlinie von {pump}
  lead: Einzelbetrieb und gemeinsamer Betrieb liefern Abschnitte einer einzigen Kennlinie von {pump}[[ ({figure})]].
  backflow: Die Parallelschaltung ({run}) liefert den Abschnitt von {first} bis {last}.
  own: Die Einzelkennlinie reicht einschließlich ihrer Fortsetzung von {dp} bei Nullförderung bis {flow}.
  resistance: Die Reihenschaltung ({run}) liefert den Abschnitt von {first} bis {last}.
marginal: Der Betrag ist nur etwa so groß wie seine Messunsicherheit; der Effekt ist wahrscheinlich, seine Größe aber kaum bestimmt.
close: Der Betriebspunkt ({flow}) liegt so nahe an dieser Grenze, dass offen bleibt, ob {pump} dort beiträgt.
twins_predicted: '{pumps} sind baugleich; die Werte gelten für eine Pumpe.'
by_readings: Die Messwerte im gemeinsamen Betrieb weisen {pump} als die schwächere Pumpe aus.
chart:
  onset: Beitrag von {pump} fällt auf null
  caption: Beitrag von {pump} zur Reihenschaltung von {pumps} ({runs})
  piece: Beitrag zur Reihenschaltung (Messung {id})
  law: Rückfluss durch {pump}, vorhergesagt mit Band
