# In the report's wording, *p* is set in italics and ~stat~ as a subscript. {V} and {Δp} are the symbols of flow
# and pressure rise, {pressure} is the latter's name; where the report shows head, they are H and its name.
title: Pumpenkennlinien
kind: Laborbericht
contents: Inhalt
list: {figure: Abbildungen, table: Tabellen}
symbols: Formelzeichen
appendix: Anhang
page: Seite {page} von {pages}
label:
  figure: Abbildung {number}
  table: Tabelle {number}
  formula: Gleichung ({number})
  section: Abschnitt {number}
  appendix: Anhang {number}
  in_full: Abschnitt „{title}“ des vollständigen Berichts
cover:
  course: Kurs
  term: Semester
  group: Gruppe
  authors: Verfasst von
  supervisor: Betreuung
  rig: Prüfstand
  test_place: Versuchsort
  test_date: Versuchstag
runs: {one: "Messung {ids}", other: "Messungen {ids}"}
within: {one: "in Messung {ids}", other: "in den Messungen {ids}"}
span: "{first} bis {last}"
pump: Pumpe
at_speed: "{pumps} bei {speed}"
point: "{V} = {flow} und {Δp} = {dp}"
none: keine
other_circuit: Gemeinsamer Betrieb
short: {single: einzeln, parallel: parallel, series: in Reihe, mixed: gemischt, other: andere}
index: {operating: B, weaker: S, others: Ü, in: E, out: A}
column:
  row: Zeile
  run: Messung
  time: Uhrzeit
  arrangement: Schaltung
  pumps: Pumpen
  open: offen
  readings: Messpunkte
  pairs: Anlagenpunkte
  symbol: Zeichen
  meaning: Bedeutung
  unit: Einheit
note:
  excluded: "{mark} Von der Auswertung ausgeschlossen."
  extract: Auszug von {shown} aus {all} Zeilen, darunter die mit dem kleinsten und größten {V} und {Δp}. Die Auswertung beruht auf der ganzen Tabelle; sie ist in dieses PDF eingebettet.
  extrapolated: "{mark} Extrapoliert."
  predicted: "{mark} Vorhergesagt, nicht gemessen."
doubt:
  row: Messung {id}, Zeile {row}
  suction_row: Messung {id}, Saugversuch, Zeile {row}
  marked:
    one: Mit {mark} markierte Werte beruhen auf einem zweifelhaften Messwert ({places}).
    other: Mit {mark} markierte Werte beruhen auf zweifelhaften Messwerten ({places}).
  pair: Messung {id}, Anlagenpunkt {row}
  sentence:
    one: Das beruht auf einem zweifelhaften Messwert ({places}).
    other: Das beruht auf zweifelhaften Messwerten ({places}).
  note:
    one: "{mark} Beruht auf einem zweifelhaften Messwert ({places})."
    other: "{mark} Beruht auf zweifelhaften Messwerten ({places})."
quantity:
  flow: Volumenstrom
  dp: Differenzdruck
  head: Förderhöhe
  p_in: Eintrittsdruck
  p_out: Austrittsdruck
  vacuum: Unterdruck
  volume: Volumen
  time: Zeit
  speed: Drehzahl
  temperature: Temperatur
  torque: Drehmoment
  shaft_power: Wellenleistung
  electrical_power: elektrische Leistung
  v_in: Eintrittsgeschwindigkeit
  v_out: Austrittsgeschwindigkeit
  height: Höhenunterschied
symbol:
  same: wie die Größe
  flow: Volumenstrom
  dp: Differenzdruck (Druckerhöhung)
  head: Förderhöhe
  gravity: Normfallbeschleunigung
  density: Dichte des Fördermediums
  speed: Drehzahl oder Drehzahlvorgabe
  shutoff: "{pressure} bei Nullförderung"
  operating_flow: Volumenstrom im Betriebspunkt
  operating_dp: "{pressure} im Betriebspunkt"
  static: statischer Anteil der Anlagenkennlinie
  x: Anlagenkonstante
  x_mean: Anlagenkonstante der gemittelten Anlagenkennlinie
  pair: gemessener Anlagenpunkt
  system_point: berechneter Punkt der Anlagenkennlinie
  flow_mean: Mittel der berechneten Volumenströme
  pair_count: Anzahl der Anlagenpunkte
  own_flow: Volumenstrom der schwächeren Pumpe
  others_flow: Volumenstrom der übrigen Pumpen
  own_dp: "{pressure} der schwächeren Pumpe"
  others_dp: "{pressure} der übrigen Pumpen"
  count: Anzahl der laufenden Pumpen
  volume: Volumen
  time: Zeit
  gauges: Überdruck am Eintritt und am Austritt
  velocities: Geschwindigkeit am Eintritt und am Austritt
  height: Höhe der Austritts- über der Eintrittsmessstelle
  limit: Fehlergrenze eines Messgeräts
  standard: Standardunsicherheit
  coverage: Erweiterungsfaktor
  expanded: erweiterte Messunsicherheit (95 %)
export: {expanded: "U (95 %) zu {header}", remark: "Anmerkung zu {header}"}
notice:
  no_discussion: Das Protokoll enthält keine Diskussion (text.discussion); der Abschnitt fehlt deshalb im Bericht.
  no_text: Für den Abschnitt „{name}“ enthält das Protokoll keinen Text (text.{name}); er fehlt deshalb im Bericht.
  not_listed: Der Text „{name}“ wird nicht gedruckt, weil er nicht unter report.sections steht.
  no_reason: "{run}: Bitte unter exclude angeben, warum Zeile {rows} ausgeschlossen ist."
  lost: "Beim Setzen des PDF wurde etwas übergangen: {detail}"
  reference: Der Verweis „{key}“ führt ins Leere und erscheint im Bericht als „??“.
templates:
  missing: Der Vorlagenordner existiert nicht.
  broken: "Die Vorlage lässt sich nicht verarbeiten: {detail}"
  fix: Vergleichen Sie die Datei mit der mitgelieferten Vorlage gleichen Namens.
  key: Einen Text „{key}“ gibt es in dieser Datei nicht.
  placeholder: Für {name} gibt es in diesem Text keinen Wert.
  original: "Der mitgelieferte Text lautet: {text}"
  outdated: "{path}: Der Text „{key}“ wird in dieser Form nicht mehr gedruckt; es gilt der mitgelieferte Wortlaut."
  unused: "{path} ersetzt keine Vorlage und bleibt ungenutzt."
