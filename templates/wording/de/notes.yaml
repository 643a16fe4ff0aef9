quoted: „{text}“
others: {one: eine weitere, other: "{count} weitere"}
skipped_row: In Zeile {number} fehlt ein Messwert; sie wird ausgelassen. Die folgenden Zeilen behalten ihre Nummern.
skipped_rows: In den Zeilen {rows} fehlt ein Messwert; sie werden ausgelassen. Die folgenden Zeilen behalten ihre Nummern.
skipped_line: Die Zeile „{text}“ unter der Tabelle wird nicht als Messwert gelesen.
ignored_column:
  one: Die Spalte {headers} wird nicht verwendet.
  other: Die Spalten {headers} werden nicht verwendet.
gauges_only: >-
  Δp ist allein die Differenz der beiden Manometer. Ihr Höhenunterschied und die Geschwindigkeitshöhe fehlen; an
  kleinen Prüfständen können sie 40 % der Förderhöhe ausmachen.
gauges_only_remedy: Mit `inlet_diameter`, `outlet_diameter` und `height` unter `rig.taps` werden sie berücksichtigt.
one_velocity: >-
  Die Geschwindigkeit ist nur an einer der beiden Messstellen bekannt, daher fehlt in Δp die Geschwindigkeitshöhe.
one_velocity_remedy: Mit `inlet_diameter` und `outlet_diameter` unter `rig.taps` wird sie berücksichtigt.
comment_cut: >-
  Ein # nach einem Leerzeichen beginnt einen Kommentar, daher wurde nur „{kept}“ gelesen.
comment_cut_remedy: Gehört der Rest zum Text, schreiben Sie {quoted}.
assumed_water: Für „{name}“ ist keine Dichte angegeben, daher wird die von Wasser verwendet.
assumed_water_remedy: Eine andere Dichte gehört unter `fluid.density`.
gas_as_liquid: „{name}“ ist anscheinend ein Gas, die Messungen werden aber mit der Dichte einer Flüssigkeit ausgewertet. Für ein Gas sind die Förderhöhen und alles, was daraus folgt, falsch.
gas_as_liquid_remedy: Messwerte eines Gases gehören unter `tables`, wie „labreport new DIR --experiment fan“ zeigt. Für eine Flüssigkeit geben Sie `fluid.density` an.
starter_values: Dies sind die erfundenen Messwerte, mit denen ein neues Protokoll beginnt.
starter_values_remedy: Ersetzen Sie sie durch Ihre eigenen.
assumed_barometer: Es ist kein Barometerstand angegeben, daher gelten 1013,25 hPa als Luftdruck.
assumed_barometer_remedy: Den Wert des Tages geben Sie unter `test.barometer` an.
power_only_row: Zeile {number} hat keinen Druckwert, daher wird nur ihre Leistung verwendet.
power_only_rows: Die Zeilen {rows} haben keinen Druckwert, daher wird nur ihre Leistung verwendet.
hidden_row: Zeile {number} ist in der Tabellenkalkulation ausgeblendet und wird ausgelassen.
hidden_row_remedy: Um sie zu verwenden, blenden Sie sie wieder ein.
hidden_rows: Die Zeilen {rows} sind in der Tabellenkalkulation ausgeblendet und werden ausgelassen.
hidden_rows_remedy: Um sie zu verwenden, blenden Sie sie wieder ein.
error_row: Zeile {number} wird ausgelassen, weil die Tabellenkalkulation in einer ihrer Zellen einen Fehler anzeigt.
error_rows: Die Zeilen {rows} werden ausgelassen, weil die Tabellenkalkulation in ihren Zellen Fehler anzeigt.
no_value_row: Zeile {number} wird ausgelassen, weil das Ergebnis einer Formel darin nicht gespeichert ist.
no_value_row_remedy: Öffnen Sie die Datei, und speichern Sie sie erneut.
no_value_rows: Die Zeilen {rows} werden ausgelassen, weil die Ergebnisse ihrer Formeln nicht gespeichert sind.
no_value_rows_remedy: Öffnen Sie die Datei, und speichern Sie sie erneut.
vacuum_sign: >-
  Die Spalte „{header}“ ist als Unterdruck bezeichnet, ihre Werte sind aber negativ und fallen mit steigendem
  Volumenstrom. Sie wird daher als Eintrittsdruck mit Vorzeichen gelesen.
vacuum_sign_remedy: Ist das so gemeint, nennen Sie die Spalte `p_in`.
fraction_as_percent: Eine Drehzahl von {typed} % ist vermutlich eine Zelle, die das Blatt als Prozentwert anzeigt.
fraction_as_percent_remedy: Speichern Sie die Datei als XLSX, oder tragen Sie den Prozentwert als einfache Zahl ein, etwa 80.
ambiguous_value: „{typed}“ kann {read} oder {other} bedeuten, und die Datei legt es nicht fest. Gelesen wird {read}.
ambiguous_value_remedy: Schreiben Sie den gemeinten Wert, {read} oder {other}.
ambiguous_cells:
  one: >-
    In der Spalte „{header}“ kann „{typed}“ in Zeile {rows} {read} oder {other} bedeuten, und die Datei legt es nicht fest.
    Gelesen wird {read}.
  other: >-
    In der Spalte „{header}“ kann „{typed}“ {read} oder {other} bedeuten, und die Datei legt es nicht fest. Gelesen wird
    {read}; das gilt entsprechend für die Zeilen {rows}.
ambiguous_cells_remedy: Schreiben Sie den gemeinten Wert, {read} oder {other}, und Tausender ohne Trennzeichen.
ambiguous_times: >-
  In der Spalte „{header}“ kann die Zeit {typed} {read} oder {other} bedeuten, denn eine Tabellenkalkulation hält Minuten und
  Sekunden einer Stoppuhr für Stunden und Minuten. Gelesen wird {read}; für die übrigen Zeiten der Spalte gilt dasselbe.
ambiguous_times_remedy: Tragen Sie die Zeiten als einfache Zahlen in Sekunden ein.
ambiguous_unit: >-
  Der Kopf der Spalte „{header}“ nennt {read}, die Tabellenkalkulation zeigt ihre Zellen aber in {other}. Gelesen wird sie
  in {read}.
ambiguous_unit_remedy: Berichtigen Sie den Spaltenkopf oder das Zahlenformat der Zellen.
ambiguous_columns: >-
  Die Zeilen haben einen Wert mehr als die Kopfzeile. Der erste Wert von „{header}“ ist daher {read}, wenn der letzten Spalte
  der Kopf fehlt, und {other}, wenn die Zeilen nummeriert sind. Gelesen wird {read}.
ambiguous_columns_remedy: Geben Sie jeder Spalte einen Kopf.
lacks_two_pi: >-
  Die Formel für „{name}“ multipliziert ein Drehmoment mit der Drehzahl, die Umdrehungen zählt. Gerechnet wird wie
  angegeben; mit der Winkelgeschwindigkeit wäre die Leistung 2π ≈ 6,28-mal so groß.
lacks_two_pi_remedy: Multiplizieren Sie für die Leistung an der Welle mit 2 * pi.
error_cell:
  one: >-
    In Zeile {rows} zeigt die Tabellenkalkulation in der Spalte „{header}“ einen Fehler. Die Zeile wird ohne diesen Wert
    verwendet.
  other: >-
    In den Zeilen {rows} zeigt die Tabellenkalkulation in der Spalte „{header}“ Fehler. Die Zeilen werden ohne diese Werte
    verwendet.
no_value_cell:
  one: >-
    In Zeile {rows} ist das Ergebnis der Formel in der Spalte „{header}“ nicht gespeichert. Die Zeile wird ohne diesen Wert
    verwendet.
  other: >-
    In den Zeilen {rows} sind die Ergebnisse der Formeln in der Spalte „{header}“ nicht gespeichert. Die Zeilen werden ohne
    diese Werte verwendet.
no_value_cell_remedy: Öffnen Sie die Datei, und speichern Sie sie erneut.
formats_unread: >-
  Aus „{path}“ ließen sich nur die gespeicherten Werte lesen. Ausgeblendete Zeilen werden verwendet, eine als 25 % angezeigte
  Zelle zählt als 0,25, und eine Einheit im Zahlenformat wird nicht erkannt.
formats_unread_remedy: Speichern Sie die Datei als XLSX.
which_power_remedy: >-
  „{header}“ ist eine Leistung, sagt aber nicht, welche. Um sie zu verwenden, nennen Sie die Spalte `shaft_power` oder
  `electrical_power`.
efficiency_mismatch: >-
  Die Spalte „{header}“ nennt Wirkungsgrade bis {typed}; aus Volumenstrom, Förderhöhe und Leistung folgen aber bis zu
  {computed}. Die eingetragenen Werte betragen das {factor}-Fache der berechneten.
efficiency_mismatch_remedy: Prüfen Sie die Einheiten von Volumenstrom, Förderhöhe und Leistung und die Berechnung der Spalte.
efficiency_units: Das ist der Faktor zwischen {first} und {second}; vermutlich ist eine Einheit falsch.
