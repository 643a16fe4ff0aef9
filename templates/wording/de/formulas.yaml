undefined:
  one: "Die Formel für „{name}“ hat in Zeile {rows} keinen Wert: „{part}“ {cause}. Die Zelle bleibt leer."
  other: "Die Formel für „{name}“ hat in den Zeilen {rows} keinen Wert: „{part}“ {cause}. Diese Zellen bleiben leer."
differs:
  one: In Zeile {row} steht in der Spalte „{header}“ {typed}, ihre Formel ergibt aber {computed}. Verwendet wird der eingetragene Wert.
  other: >-
    In den Zeilen {rows} weicht die Spalte „{header}“ von ihrer Formel ab, am stärksten in Zeile {row}: Eingetragen ist
    {typed}, die Formel ergibt {computed}. Verwendet werden die eingetragenen Werte.
title: Formeln und Konstanten
lead: Diese Größen werden nicht abgelesen, sondern aus den Rohwerten und den Konstanten des Prüfstands berechnet.
only: "{quantity}, {within}:"
gives: "{quantity}:"
own: Größe {symbol}
in_table: in der Tabelle „{table}“
empirical: Dies ist eine Zahlenwertgleichung; jede Größe wird in der Einheit eingesetzt, durch die sie geteilt ist.
lookup: Die Funktion lookup interpoliert linear zwischen den Messwerten einer Kalibrierung[[ ({table})]].
constants:
  caption: Konstanten der Formeln
  symbol: Zeichen
  value: Wert
  limit: Fehlergrenze
  holds: Gilt für
  rig: Ganzer Prüfstand
columns:
  title: Größen aus Formeln
  caption: Größen aus Formeln ({run})
calculation:
  title: Formeln
  lead: "{quantity}, {place}, Zeile {row}[[, nach {formula}]]:"
  fixed: "{quantity}[[, nach {formula}]]:"
uncertainty: >-
  Die Fehlergrenzen der Konstanten und Messgeräte und die letzte eingetragene Stelle jedes Rohwerts werden durch die
  Formeln fortgepflanzt.
bound: >-
  Zieht eine Formel die Wurzel aus einem Messwert null, hat sie dort keine Ableitung. Die angegebene Unsicherheit ist
  dann eine Schranke: die Änderung des Ergebnisses, wenn dieser Messwert um seine doppelte Standardunsicherheit abweicht.
place:
  readings: "{run}"
  points: Anlagenpunkte der {run}
  suction_test: Saugversuch der {run}
  own: Tabelle „{table}“
no_result: Das Ergebnis „{name}“ hat keinen Wert, weil die Messwerte für „{part}“ keinen ergeben.
