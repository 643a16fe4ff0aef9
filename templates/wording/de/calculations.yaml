title: Berechnungen
lead: "[[Zu den Gleichungen aus {section} folgt je ein Rechenbeispiel. ]]Gerechnet wird mit ungerundeten Werten; die letzte Stelle kann deshalb beim Nachrechnen abweichen."
us_units: Eingesetzt wird in ft, slug, lbf und s. Es gilt 1 slug = 32,174 lb, 1 psi = 144 lbf/ft², 1 ft³/s = 448,83 gpm und 1 hp = 550 ft·lbf/s.
readings:
  title: Messpunkte
  volume: 'Volumenstrom[[ nach {formula}]] für {run}, Zeile {row}:'
  gauges: 'Druckerhöhung[[ nach {formula}]] für {run}, Zeile {row}:'
  head: 'Förderhöhe[[ nach {formula}]] für {run}, Zeile {row}:'
  drift: 'Umrechnung auf die gemeinsame Drehzahl[[ nach {formula}]] für {run}, Zeile {row}:'
  dp: 'Druckerhöhung[[ nach {formula}]] für {run}, Zeile {row}:'
system:
  title: Anlagenkennlinien
  constant: 'Anlagenkonstante[[ nach {formula}]] für {run}:'
  flow: 'Volumenstrom bei {Δp}~2~ = {dp}[[ nach {formula}]]:'
  mean: 'Mittel der Volumenströme und zugehörige Anlagenkonstante[[ nach {formula}]]:'
  mean_constant: 'Anlagenkonstante der mittleren Kennlinie[[ nach {formula}]]:'
  operating: 'Probe: Beim Volumenstrom des Betriebspunkts verlangt die Anlage dasselbe {Δp}, das die Pumpenkennlinie dort liefert, nämlich {dp}:'
  fit: 'Ausgleich der {pairs} Anlagenpunkte für {run}[[ nach {formula}]], mit {V} in {flow_unit} und {Δp} in {dp_unit}:'
  static: 'Zugehöriger statischer Anteil[[ nach {formula}]]:'
  tables: Alle Anlagenkonstanten stehen in {constants}.
  flow_tables: Die daraus berechneten Volumenströme stehen in {flows}.
  constants: Anlagenkonstanten in {unit}
  flows: Volumenströme der Anlagenkennlinie in {unit} ({runs})
  bounds: Die Grenzen folgen aus der erweiterten Unsicherheit von 1/*x*. Wo 1/*x* auch null sein kann, gibt es keine obere Grenze.
  column:
    constant: Konstante
    value: Wert
    lower: untere Grenze
    upper: obere Grenze
    run: Mess. {id}
theory: Theoretische und abgeleitete Kennlinien
affinity: 'Umrechnung eines Punkts der Kennlinie für {pump} von {before} auf {after}[[ nach {formula}]]:'
parallel: 'Parallelschaltung von {pumps} ({run}) bei {Δp} = {at}[[ nach {formula}]]:'
series: 'Reihenschaltung von {pumps} ({run}) bei {V} = {at}[[ nach {formula}]]:'
backflow: 'Volumenstrom von {pump} bei {Δp} = {at} ({run}, Zeile {row})[[ nach {formula}]]:'
resistance: '{Δp} von {pump} bei {V} = {at} ({run}, Zeile {row})[[ nach {formula}]]:'
implied: 'Anteil einer Pumpe ({run}, Zeile {row})[[ nach {formula}]]:'
uncertainty:
  title: Messunsicherheit
  limit: 'Standardunsicherheit des Geräts für die Messgröße {quantity} bei der Anzeige {shown}[[ nach {formula}]]:'
  combined: 'Unsicherheit von {symbol} ({run}) aus den Beiträgen in {table}[[ nach {formula}]]:'
values: Wertetabellen
