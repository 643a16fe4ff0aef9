with: "{name} mit Laufrad {diameter}"
title:
  compared: Laufräder im Vergleich
  predicted: Vorhersage für andere Laufräder
  laws: Umrechnung auf ein anderes Laufrad
task: die Gültigkeit der Umrechnung zwischen den gemessenen Laufrädern
summary: "{table} nennt die für andere Laufräder vorhergesagten Betriebspunkte."
law:
  trimmed: der Abdrehregel
  similar: dem Ähnlichkeitsgesetz
origin: vom Laufraddurchmesser {before}[[ nach {formula}]] auf {after} umgerechnet
sheet: Das Datenblatt gilt für einen Laufraddurchmesser von {before} und ist[[ nach {formula}]] auf {after} umgerechnet.
shows: >-
  Die Kennlinie aus Messung {id} mit dem Laufraddurchmesser {diameter} wird[[ nach {formula}]] auf die kleineren Laufräder
  umgerechnet und[[ in {figures}]] deren Messwerten gegenübergestellt[[ ({table})]].
verdict:
  agrees: Die Pumpenkennlinie folgt {within} {law}.
  within_limit: Die Messwerte weichen {within} messbar von {law} ab, bleiben aber alle innerhalb ihrer Grenze.
  odd_reading: Vereinzelt wird die Grenze {within} überschritten; das genügt nicht, um {law} zu widersprechen.
  differs: Die Pumpenkennlinie folgt {within} nicht {law}.
  apart: Ein Vergleich nach {law} ist {within} nicht möglich, weil die umgerechneten Messwerte andere Volumenströme abdecken.
more_power: Die aufgenommene Leistung ist {within} höher, als die Umrechnung erwarten lässt.
less_power: Die aufgenommene Leistung ist {within} niedriger, als die Umrechnung erwarten lässt.
fitting: Die Messwerte folgen {within} stattdessen {law}.
method: Jede Vorhersage ist[[ nach {formula}]] bei gleicher Drehzahl aus der Kennlinie mit dem nächstgelegenen Durchmesser umgerechnet[[ ({figures})]].
coefficients: Geometrisch ähnliche Pumpen haben diese Kurve gemeinsam; ein abgedrehtes Laufrad weicht von ihr ab.
uncertainty: Die Laufraddurchmesser gelten als fehlerfrei. Die Unsicherheit einer umgerechneten Kennlinie enthält nicht den Fehler der Umrechnung selbst.
calculation: "Umrechnung eines Punkts von {before} auf {after}[[ nach {formula}]]:"
theory:
  trimmed: >-
    Das Abdrehen senkt die Umfangsgeschwindigkeit; Gehäuse und Saugmund bleiben unverändert. Bis zu einer Verkleinerung des
    Durchmessers *D* um etwa {limit} gilt für einander entsprechende Punkte näherungsweise die Abdrehregel:
  similar: >-
    Bei geometrisch ähnlichen Pumpen wachsen alle Längen mit dem Laufraddurchmesser *D*. Bei gleichem Wirkungsgrad, den eine
    kleinere Pumpe meist nicht ganz erreicht, gilt für einander entsprechende Punkte das Ähnlichkeitsgesetz:
chart:
  compared: Messwerte mit kleineren Laufrädern und die umgerechnete Kennlinie aus Messung {id} ({runs})
  predicted: Für andere Laufräder vorhergesagte Kennlinien {of} ({runs})
  legend: Vorhersage für ein anderes Laufrad
finding:
  range: >-
    Die Kennlinie wurde vom Laufraddurchmesser {origin} auf {target} umgerechnet; das entspricht einem Abdrehen um {share}.
    Die Abdrehregel ist nur bis etwa {limit} verlässlich; darüber fördert das kleinere Laufrad meist weniger als berechnet.
  range_remedy: Wenn möglich, ein Laufrad näher an diesem Durchmesser messen. Bei geometrisch ähnlichen Pumpen ist `impeller_law` auf similar zu setzen.
  law: Umgerechnet aus Messung {id} folgt die Pumpenkennlinie nicht {used}, wohl aber {fitting}.
  law_remedy: Trifft das auf die Laufräder zu, ist `impeller_law` der Pumpe auf {law} zu setzen.
  unknown: >-
    Der Laufraddurchmesser von {pump} ist nur stellenweise angegeben. Kennlinien, Datenblätter und Garantien ohne Durchmesser
    werden nicht auf Messungen mit Durchmesser angewendet und umgekehrt.
  unknown_remedy: Der übliche Durchmesser gehört als `impeller` zur Pumpe.
  not_scaled: Für den Laufraddurchmesser {diameters} wurde keine Kennlinie vorhergesagt. Dazu fehlt eine Messung mit einem anderen, bekannten Durchmesser.
  not_scaled_remedy: Der gemessene Durchmesser gehört unter `impeller`, die übrigen unter `evaluation.impellers`.
