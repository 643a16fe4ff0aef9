title: Messunsicherheit
method: Die Unsicherheiten sind nach dem GUM (JCGM 100) fortgepflanzt. Hinter ± steht die erweiterte Messunsicherheit *U* = *k* · *u* für eine Überdeckung von 95 %. Der Erweiterungsfaktor *k* beträgt mindestens 2; ist die Streuung aus wenigen Messpunkten geschätzt, folgt er aus der Student-Verteilung und ist größer. Die Rundung der abgelesenen Werte geht immer ein, ebenso der unbekannte Verlauf der Kennlinie zwischen den Messpunkten und über sie hinaus.
instruments: Die Angaben zu den Messgeräten gehen[[ nach {formula}]] ein. Die Abweichung eines Geräts ist allen Messpunkten einer Messung gemeinsam und wird mit deren Anzahl nicht kleiner; der Beitrag der Streuung um die Ausgleichskurve dagegen schon. Verschiedene Messungen gelten als unabhängig.
missing: 'Keine Genauigkeit ist angegeben für: {quantities}. Dieser Beitrag fehlt, die tatsächliche Unsicherheit kann größer sein.'
scatter_alone: Für die Messung von {V} und {Δp} ist keine Genauigkeit angegeben. Die Abweichungen der Messgeräte selbst fehlen deshalb; die tatsächlichen Unsicherheiten können deutlich größer sein.
unknown: 'Eine Messunsicherheit lässt sich nicht angeben: Für die Messung von {V} und {Δp} ist keine Genauigkeit angegeben, und es sind zu wenige Messpunkte, um ihre Streuung zu schätzen.'
budget: '{table} schlüsselt die Unsicherheiten nach ihren Quellen auf.'
dominant: 'Größte Quelle der Unsicherheit von {symbol}: {sources}.'
scatter: Streuung der Messpunkte
rounding: Rundung der abgelesenen Werte
aggregate: Streuung hinter einem Mittelwert oder einer Ausgleichsgeraden
model: Unbekannter Verlauf der Kennlinie
caption: Unsicherheitsbudget
pooled: Weil es {within} nur wenige Messpunkte gibt, ist ihre Streuung gemeinsam mit der ähnlicher Messungen an denselben Geräten geschätzt.
too_few: Um die Streuung zu schätzen, sind es {within} zu wenige Messpunkte; für das, was aus der Kennlinie folgt, ist deshalb keine Unsicherheit angegeben.
note: Die Beiträge sind Standardunsicherheiten in der Einheit des Ergebnisses.
middle: '{Δp} ohne Index gilt in der Mitte des Messbereichs.'
column:
  result: Ergebnis
  value: Wert
  parts: Beitrag
  scatter: Streuung
  rounding: Rundung
  aggregate: Mittelung
  model: Ansatz
conclusions: 'Für die Aussagekraft der Ergebnisse folgt daraus:'
conclusions_scatter: 'Ohne die Abweichungen der Messgeräte folgt daraus:'
backflow: Der Volumenstrom durch {pump} erreicht {value} ({run}).
resistance: Das {Δp} von {pump} erreicht {value} ({run}).
differs: Die Abweichung von der Theorie {within} lässt sich mit der Messunsicherheit nicht erklären.
agrees: Eine Abweichung von der Vorhersage ist {within} nicht nachweisbar.
lower_bound: Für die Anlagenkonstante lässt sich {within} nur eine untere Grenze angeben, weil der gemessene Verlust im Rahmen seiner Unsicherheit auch null sein könnte[[ ({table})]].
coarse_point: Das {Δp} im Betriebspunkt ist {within} um mehr als die Hälfte seines Werts unsicher und damit nur ein Anhaltswert.
