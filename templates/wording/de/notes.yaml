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
