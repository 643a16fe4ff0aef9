guess: Meinten Sie „{guess}“?
file_kind: {office: ein Word- oder Excel-Dokument, rtf: formatierter Text (RTF), pdf: ein PDF, image: ein Bild, binary: eine Binärdatei}
kind:
  flow: den Volumenstrom
  pressure: Druck oder Förderhöhe
  length: eine Länge
  speed: die Drehzahl
  power: die Leistung
  torque: das Drehmoment
  volume: das Volumen
  time: die Zeit
  velocity: die Geschwindigkeit
  density: die Dichte
  viscosity: die Viskosität
  temperature: die Temperatur
  fraction: einen Anteil

too_many_errors:
  message: Es gibt mehr Fehler, als sich auflisten lassen.
  fix: Beheben Sie die genannten und prüfen Sie erneut.
missing_protocol:
  message: Diese Datei gibt es nicht.
  fix: Prüfen Sie den Namen und den aktuellen Ordner.
missing_file:
  message: Die Datei „{path}“ wurde nicht gefunden.
  fix: Legen Sie sie in den Ordner des Protokolls oder korrigieren Sie den Namen; Groß- und Kleinschreibung zählen.
not_a_file:
  message: „{path}“ ist ein Ordner oder Gerät, keine Datei.
  fix: Geben Sie den Namen der Datei selbst an.
unreadable:
  message: "Die Datei „{path}“ lässt sich nicht lesen: {cause}."
  fix: Schließen Sie sie in anderen Programmen und prüfen Sie die Leserechte.
outside:
  message: „{path}“ führt aus dem Ordner des Protokolls hinaus.
  fix: Kopieren Sie die Datei in diesen Ordner oder einen Unterordner und geben Sie den Pfad von dort aus an.
url:
  message: „{path}“ ist eine URL; labreport lädt nichts aus dem Netz.
  fix: Speichern Sie die Datei im Ordner des Protokolls und geben Sie ihren Namen an.
too_large:
  message: „{path}“ ist größer als die Grenze von {limit} MB.
  fix: Behalten Sie nur das Nötige. Lange Tabellen gehören in eigene Dateien, Fotos lassen sich verkleinern.
too_large_unpacked:
  message: „{path}“ ist entpackt größer als die Grenze von {limit} MB.
  fix: Kopieren Sie die Messwerte in eine neue Datei.
too_much_data:
  message: Die Dateien des Protokolls überschreiten zusammen die Grenze von {limit} MB.
  fix: Verkleinern Sie die Fotos oder teilen Sie das Protokoll auf.
too_many_rows:
  message: Diese Tabelle oder Liste überschreitet die Grenze von {limit} Zeilen.
  fix: Dünnen Sie die Messwerte aus oder mitteln Sie sie.
too_many_rows_in_all:
  message: Die Tabellen überschreiten zusammen die Grenze von {limit} Zeilen.
  fix: Dünnen Sie die Messwerte aus oder teilen Sie das Protokoll auf.
too_many_cells:
  message: Die Tabellen überschreiten die Grenze von {limit} Zellen, leere bis zur letzten benutzten mitgezählt.
  fix: Kopieren Sie die Messwerte in eine neue Datei.
too_many_measurements:
  message: Das Protokoll überschreitet die Grenze von {limit} Messungen.
  fix: Teilen Sie es in mehrere Protokolle auf.
too_many_names:
  message: Hier ist die Grenze von {limit} Namen überschritten.
  fix: Nennen Sie nur, was zur Messstrecke gehört.
too_many_diagrams:
  message: Hier ist die Grenze von {limit} Diagrammen überschritten.
  fix: Entfernen Sie einige, oder teilen Sie das Protokoll auf.
too_many_tables:
  message: Hier ist die Grenze von {limit} Tabellen überschritten.
  fix: Entfernen Sie einige, oder teilen Sie das Protokoll auf.
too_deep:
  message: Die Verschachtelung überschreitet die Grenze von {limit} Ebenen.
  fix: Prüfen Sie die Klammern und die Einrückung.
too_many_aliases:
  message: Aliase (*name) wiederholen mehr als die Grenze von {limit} Werten.
  fix: Schreiben Sie die Werte aus oder legen Sie Tabellen in Dateien ab.
too_many_pixels:
  message: Das Bild „{path}“ überschreitet die Grenze von {limit} Megapixeln.
  fix: Verkleinern Sie es.
not_an_image:
  message: „{path}“ ist kein lesbares Bild oder beschädigt.
  fix: Speichern Sie es als JPEG, PNG oder SVG. Fotos in HEIC müssen umgewandelt werden.
not_markdown:
  message: „{path}“ ist keine Markdown-Datei.
  fix: Kopieren Sie den Text in eine Datei mit der Endung .md.
not_text:
  message: Dies ist {kind}, keine reine Textdatei.
  fix: Umbenennen wandelt eine Datei nicht um. Kopieren Sie den Inhalt in einen Texteditor und speichern Sie ihn als reinen Text.
control_character:
  message: Hier steht ein unsichtbares Steuerzeichen ({code}).
  fix: Löschen Sie die Zeile und tippen Sie sie neu.
empty_file:
  message: Die Datei ist leer.
  fix: Speichern Sie sie im Editor oder beginnen Sie mit labreport new von vorn.
not_a_protocol:
  message: "Dies ist ein Text oder eine Tabelle, kein Protokoll: Schlüssel wie „measurements:“ fehlen."
  fix: labreport new schreibt ein Protokoll zum Ausfüllen, das auf Tabellendateien verweisen kann.
second_document:
  message: Eine Zeile mit drei Strichen beginnt hier ein zweites Dokument.
  fix: "Entfernen Sie diese Zeile oder setzen Sie ein # davor."
syntax:
  message: Diese Zeile ist nicht lesbar.
  fix: "Schreiben Sie „Schlüssel: Wert“ und setzen Sie Text mit Sonderzeichen in Anführungszeichen."
indent:
  message: Die Einrückung dieser Zeile passt nicht zu den Zeilen darüber.
  fix: Zusammengehörige Schlüssel beginnen in derselben Spalte; was unter einen Schlüssel gehört, wird zwei Leerzeichen weiter eingerückt.
no_key:
  message: Diese Zeile hat keinen Schlüssel.
  fix: "Setzt sie die Zeile darüber fort oder gehört sie zu einer eingefügten Tabelle, rücken Sie sie weiter ein als deren Schlüssel. Sonst schreiben Sie „Schlüssel: Wert“."
tab:
  message: Diese Zeile ist mit einem Tabulator eingerückt. Erlaubt sind nur Leerzeichen.
  fix: "Schreiben Sie: {line}"
no_space:
  message: Nach dem Doppelpunkt oder Strich fehlt ein Leerzeichen.
  fix: "Schreiben Sie: {line}"
no_colon:
  message: Nach dem Schlüssel fehlt der Doppelpunkt.
  fix: "Schreiben Sie: {line}"
needs_quotes:
  message: Dieser Text enthält einen Doppelpunkt, ein Anführungszeichen oder ein anderes Zeichen mit eigener Bedeutung.
  fix: "Setzen Sie ihn in Anführungszeichen: {line}"
needs_braces:
  message: Mehrere Schlüssel in einer Zeile brauchen geschweifte Klammern.
  fix: "Schreiben Sie: {line}"
special_start:
  message: Am Anfang eines Wertes hat {sign} eine eigene Bedeutung.
  fix: Setzen Sie den Text in Anführungszeichen.
open_quote:
  message: Das hier geöffnete Anführungszeichen wird nicht geschlossen.
  fix: Ergänzen Sie es am Ende des Textes.
backslash:
  message: Zwischen doppelten Anführungszeichen hat der Rückstrich eine eigene Bedeutung.
  fix: Verwenden Sie einfache Anführungszeichen ('…') oder in Pfaden /.
open_bracket:
  message: Die Klammer {sign} wird nicht geschlossen.
  fix: Ergänzen Sie {closer} nach dem letzten Wert.
stray_bracket:
  message: Die Klammer {closer} schließt nichts.
  fix: Entfernen Sie sie oder ergänzen Sie {sign} vor dem ersten Wert.
in_brackets:
  message: Der Inhalt dieser Klammern ist nicht lesbar.
  fix: Trennen Sie die Werte mit Komma und Leerzeichen und setzen Sie Text mit Sonderzeichen in Anführungszeichen.
after_bracket:
  message: Nach der schließenden Klammer darf nichts mehr stehen.
  fix: "Eine Einheit gehört in den Schlüssel, etwa „flow in l/min: [15, 20]“, oder hinter jeden Wert. Text braucht Anführungszeichen."
after_bar:
  message: Nach diesem Zeichen darf in der Zeile nichts mehr stehen.
  fix: Beginnen Sie den Text eingerückt in der nächsten Zeile.
bad_format:
  message: Das Format muss eine ganze Zahl sein.
  fix: "Schreiben Sie „format: {known}“."
newer_format:
  message: "Diese Datei stammt von einem neueren labreport: Sie hat Format {typed}, diese Version liest Format {known}."
  fix: Aktualisieren Sie labreport.
unknown_key:
  message: Der Schlüssel „{key}“ ist hier unbekannt.
  fix: "Möglich sind hier: {options}."
cut_by_comma:
  message: "„{typed}“ steht allein: Zwischen geschweiften Klammern beendet ein Komma den Wert davor."
  fix: "Setzen Sie Text mit Komma in Anführungszeichen oder schreiben Sie „Schlüssel: Wert“."
misplaced_key:
  message: Der Schlüssel „{key}“ gehört nicht auf diese Ebene.
  fix: "Prüfen Sie die Einrückung. Sein Platz ist: {homes}."
repeated_key:
  message: Der Schlüssel „{key}“ steht doppelt, in Zeile {first} und Zeile {second}.
  fix: Entfernen Sie einen oder benennen Sie ihn um. Ein neuer Listeneintrag, etwa eine Messung, beginnt mit einem Strich.
repeated_id:
  message: Zwei Messungen haben die id „{id}“, in Zeile {first} und Zeile {second}.
  fix: Geben Sie jeder eine eigene. Ohne id gilt die Position der Messung.
repeated_name:
  message: Der Name „{typed}“ ist schon vergeben.
  fix: Geben Sie jeder Pumpe und jedem Ventil einen eigenen Namen, außer in und out.
missing_key:
  message: Hier fehlt der Schlüssel {key}.
  fix: Ergänzen Sie ihn mit seinem Wert.
exclusive:
  message: „{first}“ und „{second}“ schließen einander aus.
  fix: Behalten Sie eines von beiden.
expected_keys:
  message: Hier werden Schlüssel mit Werten erwartet.
  fix: "Schreiben Sie sie eingerückt in die Zeilen darunter, etwa „{example}: …“."
expected_value:
  message: Hier wird ein einzelner Wert erwartet, keine Liste und keine weiteren Schlüssel.
  fix: Prüfen Sie Klammern und Einrückung. Text mit Doppelpunkt braucht Anführungszeichen.
unknown_choice:
  message: „{typed}“ ist hier nicht möglich.
  fix: "Möglich sind: {options}."
not_a_number:
  message: „{typed}“ ist keine Zahl.
  fix: Schreiben Sie Ziffern mit höchstens einem Dezimalkomma oder -punkt. Trennen Sie die Werte einer Liste mit Komma und Leerzeichen; ein Strich steht für „kein Messwert“.
date_cell:
  message: Diese Zelle enthält ein Datum oder eine Uhrzeit ({typed}), keine Zahl.
  fix: Vielleicht hat die Tabellenkalkulation aus einer Zahl wie 1.5 ein Datum gemacht. Formatieren Sie die Zelle als Zahl und tippen Sie den Wert neu.
extreme_number:
  message: „{typed}“ liegt weit außerhalb des Messbaren.
  fix: Prüfen Sie die Ziffern und den Exponenten.
negative:
  message: „{typed}“ ist negativ; das kann dieser Wert nicht sein.
  fix: Entfernen Sie das Minuszeichen.
zero:
  message: Dieser Wert muss größer als 0 sein, ist aber „{typed}“.
  fix: Tragen Sie den Wert ein oder lassen Sie ihn weg.
not_whole:
  message: „{typed}“ ist keine ganze Zahl.
  fix: Schreiben Sie eine ganze Zahl.
too_slow:
  message: „{typed}“ ist zu klein für eine Pumpendrehzahl in 1/min.
  fix: Schreiben Sie etwa 2400, für einen Sollwert 80 % oder 50 Hz. Stufen erhalten ihre Drehzahl unter rig.pumps.
tolerance_sides:
  message: Aus „{typed}“ geht nicht hervor, wie weit der Wert unter und wie weit er über dem garantierten liegen darf.
  fix: Schreiben Sie ±5 %, +6 %, -5 % oder -3/+8 %.
over_hundred:
  message: "„{typed}“ ist zu hoch: Der Wert muss unter 100 % bleiben."
  fix: Prüfen Sie ihn.
two_readings:
  message: "Die Kommas lassen sich zweifach lesen: als {first} oder mit Dezimalkomma als {second}."
  fix: Setzen Sie nach jedem trennenden Komma ein Leerzeichen oder schreiben Sie Dezimalpunkte.
comma_among_points:
  message: In „{typed}“ kann das Komma Dezimal- oder Tausenderzeichen sein, denn die Tabelle hat Dezimalpunkte. Gemeint sein kann {read} oder {other}.
  fix: Schreiben Sie die Zahl ohne Komma.
point_among_commas:
  message: In „{typed}“ kann der Punkt Dezimal- oder Tausenderzeichen sein, denn die Tabelle hat Dezimalkommas. Gemeint sein kann {read} oder {other}.
  fix: Schreiben Sie die Zahl ohne Punkt.
no_unit:
  message: „{typed}“ hat keine Einheit, und für {name} ist keine angegeben.
  fix: "Schreiben Sie die Einheit hinter die Zahl, in den Spaltenkopf oder unter units, etwa „{name}: {unit}“."
no_percent:
  message: Bei „{typed}“ fehlt das Prozentzeichen.
  fix: Schreiben Sie den Wert in Prozent, etwa 85 %.
unknown_unit:
  message: Die Einheit „{unit}“ ist unbekannt.
  fix: "Einheiten für {quantity}: {options}."
wrong_unit:
  message: „{unit}“ ist keine Einheit für {quantity}.
  fix: "Möglich sind: {options}."
head_or_pressure:
  message: „{typed}“ kann ein Druck oder eine Höhe sein.
  fix: Schreiben Sie „{typed} {dp}“ oder „{typed} {head}“.
mixed_speed_units:
  message: "Diese Drehzahlen haben Einheiten, die sich nicht ineinander umrechnen lassen: {units}."
  fix: Geben Sie alle in derselben an.
not_a_date:
  message: „{typed}“ ist kein Datum.
  fix: Schreiben Sie Tag, Monat und Jahr, etwa 17.04.2005 oder 2005-04-17.
no_such_date:
  message: Das Datum „{typed}“ gibt es nicht.
  fix: Prüfen Sie Tag, Monat und Jahr.
ambiguous_date:
  message: "Das Datum „{typed}“ ist mehrdeutig: Tag und Monat können vertauscht sein."
  fix: Schreiben Sie {first} oder {second} (Jahr-Monat-Tag).
not_a_time:
  message: „{typed}“ ist keine Uhrzeit.
  fix: Schreiben Sie Stunden und Minuten, etwa 13:45.
not_liquid:
  message: Bei der Temperatur „{typed}“ ist Wasser nicht flüssig; seine Stoffwerte sind von 0 bis 150 °C bekannt.
  fix: Prüfen Sie Wert und Einheit. Für ein anderes Medium geben Sie fluid.density an.
odd_density:
  message: Keine Flüssigkeit hat die Dichte „{typed}“.
  fix: "Prüfen Sie die Einheit: Wasser hat 998 kg/m³ oder 0,998 kg/dm³. Ein Gas nennen Sie beim Namen, etwa „name: Luft“."
gas_in_pump:
  message: „{typed}“ ist ein Gas; unter measurements werden Pumpen für Flüssigkeiten ausgewertet.
  fix: Tragen Sie die Messwerte unter tables ein. „labreport new DIR --experiment fan“ legt ein Protokoll für einen Ventilator an.
unknown_gas:
  message: Die Stoffwerte von „{typed}“ sind nicht bekannt; von den Gasen ist nur Umgebungsluft hinterlegt.
  fix: Geben Sie fluid.density und fluid.viscosity an.
air_temperature:
  message: Die Stoffwerte von Luft sind von −40 bis 200 °C bekannt, nicht bei „{typed}“.
  fix: Prüfen Sie Wert und Einheit.
humidity_without_air:
  message: Eine Feuchte von „{typed}“ ist angegeben, aber das Medium ist nicht Luft.
  fix: Nennen Sie das Medium „Luft“, oder lassen Sie die Feuchte weg.
odd_humidity:
  message: Luft dieser Temperatur und dieses Drucks kann keine relative Feuchte von „{typed}“ haben.
  fix: Geben Sie die Anzeige des Hygrometers an, etwa 45 %.
head_of_gas:
  message: „{typed}“ gibt einen Druck als Länge an; das wäre eine Säule des Gases selbst.
  fix: Schreiben Sie bei einem Wassermanometer die Einheit mmWS.
on_both_axes:
  message: „{typed}“ steht auf beiden senkrechten Achsen.
  fix: Lassen Sie die Größe auf einer der beiden.
too_many_lines:
  message: Ein Diagramm kann höchstens {limit} Theoriekurven haben.
  fix: Verteilen Sie sie auf mehrere Diagramme.
line_unit:
  message: Die Theoriekurve „{name}“ ergibt einen Wert in {found}, das Diagramm zeigt aber {options}.
  fix: Prüfen Sie die Formel, und geben Sie jeder Zahl ihre Einheit. Bei einer Zahlenwertgleichung steht die Einheit hinter dem Namen, etwa „Hersteller in m“.
line_reads_column:
  message: Die Formel für „{name}“ verwendet „{part}“; das hat entlang einer Kurve über {x} keinen Wert.
  fix: Eine Theoriekurve kann {x}, Konstanten, Ergebnisse und Formeln daraus verwenden.
bad_symbol:
  message: „{typed}“ lässt sich nicht als Formelzeichen setzen.
  fix: Schreiben Sie bis zu 16 einfache Zeichen, mit _ vor einem Index, etwa Δp_t.
unknown_symbol_name:
  message: Eine Größe „{typed}“, die ein Formelzeichen erhalten könnte, gibt es nicht.
  fix: Nennen Sie eine Spalte, eine Konstante, eine Formel oder ein Ergebnis.
not_a_rig_file:
  message: „{typed}“ ist nicht der Name einer YAML-Datei.
  fix: "Nennen Sie eine Datei mit der Endung .yaml oder beschreiben Sie den Prüfstand in den Zeilen darunter, beginnend mit „name: …“."
bad_pump:
  message: „{typed}“ ist kein Pumpenname.
  fix: "Schreiben Sie Name, Doppelpunkt, Leerzeichen und Drehzahl, etwa „P1: 2400“."
unknown_pump:
  message: Der Prüfstand hat keine Pumpe „{typed}“.
  fix: "Unter rig.pumps stehen: {options}."
unknown_valve:
  message: Der Prüfstand hat kein Ventil „{typed}“.
  fix: "Unter rig.valves stehen: {options}."
unknown_stage:
  message: „{typed}“ ist weder eine Drehzahl noch eine Stufe dieser Pumpe.
  fix: "Ihre Stufen: {options}."
no_stages:
  message: „{typed}“ ist keine Drehzahl, und {pump} hat keine benannten Stufen.
  fix: Schreiben Sie die Drehzahl, etwa 2400, oder nennen Sie die Stufen mit ihren Drehzahlen unter rig.pumps.
no_valve_state:
  message: Für das Ventil „{typed}“ fehlt die Stellung.
  fix: Schreiben Sie auf oder zu.
circular_pumps:
  message: "same_as führt im Kreis: {pumps}."
  fix: Entfernen Sie es bei einer dieser Pumpen.
which_impeller:
  message: Die laufenden Pumpen haben verschiedene Laufräder; ein Durchmesser kann nicht für alle gelten.
  fix: impeller gehört dann zu jeder Pumpe unter rig.pumps.
not_corrected:
  message: „{typed}“ lässt sich nicht auf eine andere Drehzahl umrechnen.
  fix: Mit corrected kann ein Diagramm {options} zeigen.
one_point:
  message: Eine Kennlinie braucht Punkte bei mindestens zwei Volumenströmen.
  fix: Ergänzen Sie Punkte aus dem Datenblatt. Ein einzelner Punkt gehört unter guarantee.
bad_chain:
  message: „{typed}“ ist kein Rohrstrang.
  fix: Verbinden Sie mindestens zwei Namen mit >, etwa „in > P1 > KH1 > out“.
loose_junction:
  message: „{typed}“ ist weder Pumpe noch Ventil und müsste als Verzweigung zweimal vorkommen.
  fix: Korrigieren Sie den Namen, führen Sie ihn unter pumps oder valves auf oder schließen Sie ihn an.
not_in_piping:
  message: „{name}“ kommt in der Verrohrung nicht vor.
  fix: Ergänzen Sie den Namen in einem Strang unter piping.
missing_end:
  message: Der Verrohrung fehlt das Ende „{name}“.
  fix: Die Messstrecke führt von in nach out, etwa „in > P1 > out“.
bad_range:
  message: Ein Messbereich hat zwei Werte, den kleineren zuerst.
  fix: Schreiben Sie etwa [15, 150] oder 0 … 1,6 bar.
bad_accuracy:
  message: Die Genauigkeit „{typed}“ ist nicht lesbar.
  fix: Schreiben Sie etwa 0,05 bar, 2 % (vom Messwert), 1,6 % FS, Klasse 1,6 oder Klasse 1,6 VDI/VDE 3513.
no_range:
  message: Die Genauigkeit „{typed}“ bezieht sich auf den Messbereich, der fehlt.
  fix: "Ergänzen Sie ihn, etwa „range: [0, 1,6]“."
no_measurements:
  message: Das Protokoll enthält keine Messungen.
  fix: Ergänzen Sie „measurements:“ und darunter je Messung einen Eintrag, der mit einem Strich beginnt. Ein Versuch ohne Pumpenkennlinie braucht stattdessen „tables:“.
which_pump:
  message: Der Prüfstand hat mehrere Pumpen, und diese Messung nennt nicht, welche lief.
  fix: "Ergänzen Sie den Schlüssel pumps mit Name und Drehzahl. Zur Wahl stehen: {options}."
no_running_pump:
  message: In dieser Messung läuft keine Pumpe.
  fix: "Geben Sie einer Pumpe ihre Drehzahl, etwa „P1: 2400“."
no_arrangement:
  message: Es laufen mehrere Pumpen ({pumps}), aber die Schaltung (arrangement) fehlt.
  fix: "Ergänzen Sie „arrangement: parallel“ oder „arrangement: Reihe“ oder eine Formel wie (P1 || P2) + P3."
arrangement_formula:
  message: „{typed}“ lässt sich nicht als Schaltung lesen.
  fix: Verbinden Sie die Pumpen mit || für parallel und + für in Reihe, und schließen Sie jede Klammer, etwa (P1 || P2) + P3.
arrangement_brackets:
  message: Die Schaltung „{typed}“ ist mehrdeutig.
  fix: Klammern Sie zusammengehörige Pumpen ein, etwa (P1 || P2) + P3 oder P1 || (P2 + P3).
arrangement_unknown:
  message: Die Schaltung nennt „{typed}“, aber in dieser Messung läuft keine Pumpe dieses Namens.
  fix: "Diese Pumpen laufen: {options}."
arrangement_idle:
  message: Die Schaltung nennt {pump}, aber diese Pumpe läuft in dieser Messung nicht.
  fix: Nennen Sie sie bei den laufenden Pumpen, oder streichen Sie sie aus der Schaltung.
arrangement_twice:
  message: Die Schaltung nennt {pump} zweimal.
  fix: Nennen Sie jede laufende Pumpe genau einmal. Zwei baugleiche Pumpen brauchen zwei Namen.
arrangement_lacks:
  message: "In der Schaltung fehlt, was in dieser Messung läuft: {pumps}."
  fix: Nennen Sie jede laufende Pumpe genau einmal, und geben Sie nur diese Pumpen als laufend an.
not_single:
  message: "Angegeben ist Einzelbetrieb, es laufen aber mehrere Pumpen: {pumps}."
  fix: Schreiben Sie parallel oder Reihe, oder nennen Sie nur die laufende Pumpe.
needs_two_pumps:
  message: Die Schaltung „{arrangement}“ braucht mindestens zwei laufende Pumpen.
  fix: Nennen Sie jede mit ihrer Drehzahl unter pumps.
several_speeds:
  message: "Die Messwerte stammen von mehreren Drehzahlen (Drehzahl → Zeilen): {groups}."
  fix: Legen Sie je Drehzahl eine Messung an. Ist eine Drehzahl vertippt, korrigieren Sie sie. Wurde die Drehzahl absichtlich oder vom Regler der Pumpe verändert, ergänzen Sie den Schlüssel control.
several_speeds_in_file:
  message: "Die Messwerte stammen von mehreren Drehzahlen (Drehzahl → Zeilen der Datei): {groups}."
  fix: Legen Sie je Drehzahl eine Messung an, mit den Schlüsseln file und rows unter readings.
not_a_price:
  message: "{typed} ist kein Preis."
  fix: Geben Sie den Preis einer kWh an, etwa 0,30 oder 0,30 €.
too_many_loads:
  message: Das Lastprofil hat mehr als {limit} Volumenströme.
  fix: Fassen Sie ähnliche Volumenströme zusammen und addieren Sie ihre Stunden.
no_such_row:
  message: Die Messwerte haben keine Zeile {typed}.
  fix: "Die Datenzeilen zählen ab 1. Vorhanden sind: {rows}."
all_excluded:
  message: Alle Messwerte sind ausgeschlossen.
  fix: Schließen Sie weniger Zeilen aus oder entfernen Sie die Messwerte.
bad_rows:
  message: „{typed}“ bezeichnet keine Zeilen.
  fix: Schreiben Sie eine Zahl ab 1 oder die erste und die letzte, etwa 5-9.
empty_pair:
  message: "Wertepaar {row} legt keine Anlagenkennlinie fest: Volumenstrom und Δp müssen größer als 0 sein."
  fix: Tragen Sie die Werte bei ganz geöffneter Drossel ein oder entfernen Sie das Paar.
pair_below_static:
  message: Das Δp von Wertepaar {row} liegt nicht über dem statischen Anteil; es bliebe kein Druckverlust.
  fix: Prüfen Sie beide Werte und ihre Einheiten.
static_needs_pairs:
  message: Der statische Anteil lässt sich nur an mindestens zwei Anlagenpunkte anpassen, deren Δp mit dem Volumenstrom steigt.
  fix: Prüfen oder ergänzen Sie die Anlagenpunkte, oder geben Sie den statischen Anteil als Höhe oder Druck an.
count_of_x:
  message: Die Anzahl der Werte für x passt nicht zur Anzahl der Wertepaare ({pairs}).
  fix: Geben Sie je Paar einen an oder einen für den Mittelwert.
too_rough:
  message: Die Rauheit ist so groß wie der Rohrradius.
  fix: "Prüfen Sie die Einheit: Verzinkter Stahl hat 0,15 mm."
odd_friction_factor:
  message: „{typed}“ ist keine Rohrreibungszahl.
  fix: Geben Sie λ zwischen 0 und 1 an; üblich ist etwa 0,02.
unequal_columns:
  message: Die Spalten haben verschieden viele Werte ({counts}).
  fix: Ergänzen Sie den fehlenden Wert oder einen Strich für „kein Messwert“. Ein Komma zwischen Ziffern ist ein Dezimalkomma; nach einem trennenden Komma muss ein Leerzeichen stehen.
bad_row:
  message: Diese Zeile hat keine benannten Werte.
  fix: "Geben Sie jedem Wert den Namen seiner Spalte, etwa „flow: 15“ und „dp: 0,46“."
ragged_row:
  message: Die Werte dieser Zeile passen nicht zu den Spalten der Tabelle.
  fix: Geben Sie je Spalte einen Wert an, für „kein Messwert“ einen Strich. Trennen Sie Zahlen mit Dezimalkomma durch Semikolon oder Tabulator.
no_flow_column:
  message: "Die Tabelle hat keine Werte für den Volumenstrom. Spalten mit Werten: {headers}."
  fix: Nötig ist eine Spalte flow, oder volume und time. Bei einer Datei ordnet der Schlüssel columns die Spalten zu.
no_rise_column:
  message: "Die Tabelle hat keine Werte für den Differenzdruck. Spalten mit Werten: {headers}."
  fix: Nötig ist eine Spalte dp oder head, oder p_out mit p_in oder vacuum. Bei einer Datei ordnet der Schlüssel columns die Spalten zu.
no_header:
  message: Hier wurde keine Tabelle mit Spaltenköpfen und Zahlen gefunden.
  fix: >-
    Schreiben Sie über jede Spalte einen Kopf wie „flow in l/min“. Hat eine Datei keine Spaltenköpfe, geben Sie die
    Spalten an, wie in „readings: {file: kurve.csv, columns: {flow: 1, head: 2}}“.
no_own_readings:
  message: Die Tabelle hat noch keine vollständige Zeile.
  fix: Tragen Sie die Messwerte ein oder entfernen Sie die Tabelle.
no_readings:
  message: Die Tabelle hat keine Zeile mit Volumenstrom und Druck.
  fix: Tragen Sie die Messwerte ein oder entfernen Sie die Tabelle.
empty_rows:
  message: Die Zeilen {rows} enthalten keine Messwerte.
  fix: Zählen Sie die Zeilen wie die Tabellenkalkulation oder der Editor. Die letzte ist {last}.
two_columns:
  message: "Zwei Spalten kommen für {name} in Frage: „{first}“ und „{second}“."
  fix: Entfernen Sie eine oder benennen Sie sie um.
two_columns_in_grid:
  message: "Zwei Spalten kommen für {name} in Frage: „{first}“ und „{second}“."
  fix: "Benennen Sie eine um. Bei einer Datei können Sie auch unter dem Schlüssel columns wählen, etwa „{name}: {letter}“."
unknown_column:
  message: Die Tabelle hat keine Spalte „{typed}“.
  fix: "Nennen Sie eine Spalte mit Buchstabe, Nummer ab 1 oder Spaltenkopf: {options}."
column_twice:
  message: Spalte {letter} ist sowohl für {first} als auch für {second} gewählt.
  fix: Geben Sie beiden eine eigene Spalte.
letter_or_header:
  message: „{typed}“ ist sowohl der Buchstabe von Spalte {number} als auch der Kopf von Spalte {other}.
  fix: Nennen Sie die Spalte mit ihrer Nummer.
two_tables:
  message: Hier stehen mehrere Tabellen, in den Zeilen {rows}.
  fix: "Behalten Sie eine oder wählen Sie sie mit den Schlüsseln file und rows, etwa „rows: {first}“."
two_tables_sideways:
  message: Hier stehen mehrere Tabellen nebeneinander, in den Spalten {spans}.
  fix: Behalten Sie eine, oder geben Sie jeder ein eigenes Blatt oder eine eigene Datei.
which_sheet:
  message: "Mehrere Blätter enthalten eine Tabelle: {options}."
  fix: Wählen Sie eines mit den Schlüsseln file und sheet.
unknown_sheet:
  message: Die Datei hat kein Blatt „{typed}“.
  fix: "Ihre Blätter: {options}."
bad_workbook:
  message: "„{path}“ ist keine lesbare Tabellendatei: Sie ist beschädigt, hat ein Passwort oder ist ein anderes Dokument."
  fix: Öffnen Sie sie und speichern Sie sie neu als XLSX, ODS oder CSV.
empty_table_file:
  message: Die Tabellendatei „{path}“ ist leer.
  fix: Speichern Sie die Messwerte darin.
no_protocol_in_folder:
  message: Dieser Ordner enthält kein Protokoll.
  fix: Geben Sie die Datei des Protokolls an, oder beginnen Sie eines mit „labreport new“.
damaged_json:
  message: Diese Datei der Laborseite ist beschädigt oder unvollständig.
  fix: Speichern Sie sie auf der Laborseite noch einmal.
several_protocols:
  message: "Darin liegen mehrere Protokolle: {options}."
  fix: Geben Sie die Datei an, die Sie meinen.
repeated_section:
  message: Der Abschnitt „{typed}“ ist zweimal aufgeführt.
  fix: Lassen Sie ihn dort stehen, wo er gedruckt werden soll.
untitled_section:
  message: „{typed}“ ist kein eingebauter Abschnitt und hat keine Überschrift.
  fix: "Geben Sie einem eigenen Abschnitt seine Überschrift unter report.titles. Eingebaut sind: {options}."
unused_title:
  message: Es gibt keinen Abschnitt „{typed}“, der diese Überschrift tragen könnte.
  fix: Schreiben Sie einen eigenen Abschnitt unter diesem Namen in „text“, und führen Sie ihn in report.sections auf.
bad_key:
  message: „{typed}“ kann nicht der Name einer Tabelle oder eines Diagramms sein.
  fix: Nehmen Sie ein Wort aus Buchstaben, Ziffern und _, und schreiben Sie den vollen Wortlaut in „caption“.
unknown_measurement:
  message: Es gibt keine Messung „{typed}“.
  fix: "Die Messungen sind: {options}."
unknown_table:
  message: Unter „tables“ gibt es keine Tabelle „{typed}“.
  fix: "Die Tabellen sind: {options}."
unknown_own_unit:
  message: Die Einheit „{unit}“ ist nicht bekannt.
  fix: Nehmen Sie Einheiten wie mm, bar, l/min, V, A, N, kg, s, h, kWh oder °, oder ihre Produkte und Quotienten wie m², N·m oder 1/kWh. Groß- und Kleinschreibung zählen.
not_absolute:
  message: „{unit}“ ist ein Absolutdruck; das können nur p_in, p_out und das Barometer sein.
  fix: Eine Druckdifferenz ist weder absolut noch relativ, lassen Sie also „abs“ weg. Einen absoluten Saugdruck geben Sie als p_in an.
odd_barometer:
  message: „{typed}“ kann nicht der Luftdruck in einem Labor sein.
  fix: Prüfen Sie Zahl und Einheit. Übliche Werte liegen zwischen 900 und 1050 hPa.
no_inlet_pressure:
  message: Ein Saugversuch braucht den Druck am Eintritt.
  fix: Ergänzen Sie eine Spalte p_in oder vacuum.
bad_name:
  message: „{typed}“ kann nicht der Name einer Konstante oder Formel sein.
  fix: Nehmen Sie ein Wort, das mit einem Buchstaben beginnt, etwa Cd oder p_mid. Eine Einheit darf folgen, wie in „Verlust in m“.
reserved_name:
  message: Der Name „{typed}“ steht für einen Wert, den labreport selbst liest oder berechnet.
  fix: Wählen Sie einen anderen Namen, etwa „{typed}_1“.
bad_limit:
  message: Die Fehlergrenze in „{typed}“ passt nicht zum Wert.
  fix: Geben Sie sie in einer Einheit derselben Art oder in % an, wie in 27,2 ± 0,1 mm oder 0,97 ± 1 %.
mixed_units:
  message: "Diese Einheiten sind verschiedener Art: {units}."
  fix: Geben Sie alle Werte einer Spalte oder eines Messgeräts in Einheiten einer Art an, am besten im Spaltenkopf.
instrument_unit:
  message: Das Messgerät „{name}“ ist in {found} beschrieben, seine Spalte aber in {wanted}.
  fix: Schreiben Sie die Einheit zu Messbereich, Auflösung und Genauigkeit und in den Spaltenkopf.
too_many_formulas:
  message: Es gibt mehr als {limit} Formeln oder Konstanten.
  fix: Behalten Sie die, die der Bericht braucht.
formula_too_long:
  message: Die Formel für „{name}“ ist länger als {limit} Zeichen.
  fix: Teilen Sie sie in mehrere Formeln auf, die einander verwenden.
formula_too_deep:
  message: Die Formel für „{name}“ ist tiefer als {limit} Ebenen verschachtelt.
  fix: Teilen Sie sie in mehrere Formeln auf, die einander verwenden.
formula_ends:
  message: Die Formel für „{name}“ endet zu früh.
  fix: Es muss noch eine Zahl oder ein Name folgen.
formula_no_operator:
  message: In der Formel für „{name}“ fehlt vor „{part}“ ein Rechenzeichen.
  fix: Schreiben Sie jede Multiplikation aus, wie in 2 * pi * n. Ein Name ist ein einziges Wort.
formula_sign:
  message: In der Formel für „{name}“ kann „{part}“ hier nicht stehen.
  fix: Eine Formel besteht aus Zahlen, Namen, Funktionen, + - * / ^ und runden Klammern.
formula_bracket:
  message: In der Formel für „{name}“ wird eine Klammer nicht geschlossen.
  fix: Ergänzen Sie die fehlende „)“.
formula_commas:
  message: In der Formel für „{name}“ lassen sich die Kommas in „{part}“ auf zwei Arten lesen.
  fix: Trennen Sie Argumente durch ein Semikolon oder durch Komma und Leerzeichen.
formula_function:
  message: In der Formel für „{name}“ ist „{typed}“ keine Funktion.
  fix: "Zum Multiplizieren schreiben Sie * vor die Klammer. Die Funktionen sind: {options}."
formula_arguments:
  message: In der Formel für „{name}“ hat „{part}“ die falschen Argumente.
  fix: Schreiben Sie {usage}, mit einem Leerzeichen nach jedem Komma.
formula_table_column:
  message: In der Formel für „{name}“ ist „{part}“ eine ganze Spalte einer anderen Tabelle.
  fix: Bilden Sie daraus einen Wert, etwa mit mean({part}), oder lesen Sie eine Kalibrierung mit lookup(x, tabelle.x_spalte, tabelle.y_spalte).
formula_comma_in_call:
  message: In der Formel für „{name}“ kann das Komma in „{part}“ ein Dezimalkomma sein oder zwei Werte trennen.
  fix: Setzen Sie zwischen zwei Werten ein Leerzeichen nach dem Komma. Für {function} über eine ganze Spalte schreiben Sie einen Dezimalpunkt.
aggregate_no_column:
  message: In der Formel für „{name}“ enthält „{part}“ keine Spalte.
  fix: Nennen Sie eine Spalte, etwa mean(K) oder mean(tabelle.K). Für Werte innerhalb einer Zeile nennen Sie mindestens zwei.
aggregate_two_tables:
  message: In der Formel für „{name}“ ist „{part}“ keine Spalte der Tabelle „{table}“, über deren Zeilen diese Funktion läuft.
  fix: Nehmen Sie alle Spalten einer Funktion aus derselben Tabelle, jeweils als {table}.spalte.
aggregate_empty:
  message: In der Formel für „{name}“ hat „{part}“ keinen Wert; die Funktion braucht {needs}.
  fix: Ergänzen Sie Messwerte. Leere Zellen und ausgeschlossene Zeilen zählen nicht.
aggregate_empty_group:
  message: In der Formel für „{name}“ hat „{part}“ für die Gruppe „{group}“ keinen Wert; die Funktion braucht {needs}.
  fix: Ergänzen Sie Messwerte, prüfen Sie die Schreibweise der Gruppe oder schließen Sie alle ihre Zeilen aus. Leere Zellen und ausgeschlossene Zeilen zählen nicht.
aggregate_needs:
  one_row: mindestens eine Zeile mit einem Wert
  two_rows: mindestens zwei Zeilen mit einem Wert
  two_x: mindestens zwei Zeilen mit verschiedenem x
  any_x: mindestens eine Zeile, in der x nicht null ist
formula_has_groups:
  message: In der Formel für „{name}“ hat „{part}“ je Gruppe einen Wert, diese Tabelle hat aber keine Gruppen.
  fix: "Setzen Sie auch hier „group_by“, oder wählen Sie unter „results“ eine Gruppe aus, etwa mit {{ results.name.groups.gruppe }}. Die Gruppen sind: {options}."
lookup_in_groups:
  message: In der Formel für „{name}“ liest „{part}“ die Tabelle „{table}“, die Gruppen hat.
  fix: Eine Kalibrierung ist eine einzige Kurve. Legen Sie für jede Gruppe eine eigene Tabelle an.
formula_placeholder:
  message: In der Formel für „{name}“ ist „{part}“ ein Platzhalter.
  fix: Ein Platzhalter kann nur in einer Formel unter „results“ stehen.
result_cycle:
  message: "Die Formel für „{name}“ enthält einen Zirkelbezug: {cycle}."
  fix: Eine Tabelle kann kein Ergebnis verwenden, das aus ihr berechnet wird. Schreiben Sie in der Tabelle die Funktion selbst, etwa K / mean(K).
result_late:
  message: In der Formel für „{name}“ ist „{part}“ noch nicht bekannt, weil es auf einem Platzhalter beruht.
  fix: Verwenden Sie ein solches Ergebnis nur in anderen Ergebnissen, im Text und in Aufgaben.
result_placeholder:
  message: In der Formel für „{name}“ ist „{part}“ kein Zahlenwert dieses Protokolls.
  fix: „labreport placeholders“ listet die Namen auf.
result_unknown_name:
  message: In der Formel für „{name}“ ist „{part}“ weder eine Konstante noch ein Ergebnis.
  fix: Nennen Sie eine Spalte oder Konstante einer Tabelle als tabelle.name. Groß- und Kleinschreibung zählen.
result_unknown_group:
  message: In der Formel für „{name}“ hat „{part}“ keinen Wert für die Gruppe „{group}“.
  fix: "Die Gruppen sind: {options}."
too_many_results:
  message: Es gibt mehr als {limit} Ergebnisse.
  fix: Berechnen Sie zusammengehörige Werte als Spalte einer Tabelle.
unknown_group_column:
  message: Die Tabelle hat keine Spalte „{typed}“, nach der sich gruppieren ließe.
  fix: "Ihre Spalten sind: {options}."
no_group:
  message: Zeile {row} hat keinen Eintrag in der Spalte „{header}“.
  fix: Nennen Sie die Gruppe in jeder Zeile.
too_many_groups:
  message: Diese Spalte ergibt mehr als {limit} Gruppen.
  fix: Gruppieren Sie nach einer Spalte, deren Einträge sich wiederholen, etwa nach einer Einstellung oder einem Bauteil.
formula_unlike_units:
  message: "In der Formel für „{name}“ passen die Einheiten nicht zusammen: „{left}“ ist in {left_unit} angegeben, „{part}“ in {unit}."
  fix: Nur Größen derselben Art lassen sich addieren oder vergleichen. Geben Sie jeder Spalte und Zahl ihre Einheit; aus einer Höhe wird mit * rho * g ein Druck.
formula_argument_unit:
  message: In der Formel für „{name}“ ist „{part}“ in {found} angegeben; gebraucht wird {wanted}.
  fix: Prüfen Sie die Einheiten in Spaltenköpfen und Konstanten und die Reihenfolge der Argumente.
formula_result_unit:
  message: Die Formel für „{name}“ ergibt einen Wert in {found}, „{name}“ wird aber in {wanted} angegeben.
  fix: Prüfen Sie die Formel und die Einheiten in Spaltenköpfen und Konstanten. In einer Zahlenwertgleichung steht h[cm] für den Zahlenwert von h in cm.
formula_needs_unit:
  message: Die Formel für „{name}“ ergibt einen Zahlenwert, und ihr Schlüssel sagt nicht, in welcher Einheit.
  fix: Schreiben Sie die Einheit, für die die Gleichung gilt, in den Schlüssel, wie in „{name} in {wanted}“.
formula_key_unit:
  message: „{name}“ lässt sich nicht in {unit} angeben.
  fix: Nehmen Sie eine Einheit dieser Größe, etwa {example}. Eine Druckerhöhung in Metern heißt „head“.
formula_turns:
  message: In der Formel für „{name}“ mischt „{part}“ Umdrehungen und Radiant, die sich um den Faktor 2π unterscheiden.
  fix: Rechnen Sie eines von beiden um, etwa mit 2 * pi * speed.
formula_exponent:
  message: In der Formel für „{name}“ muss der Exponent „{part}“ eine feste Zahl bis 100 sein, weil seine Basis in {unit} angegeben ist.
  fix: Nehmen Sie in einer Zahlenwertgleichung den Zahlenwert der Basis, wie in h[cm]^n.
formula_odd_unit:
  message: In der Formel für „{name}“ hat „{part}“ keine sinnvolle Einheit.
  fix: Nehmen Sie in einer Zahlenwertgleichung Zahlenwerte, wie in h[cm]^2,5.
formula_unit_or_name:
  message: In der Formel für „{name}“ könnte „{word}“ in „{part}“ eine Einheit oder ein Name sein.
  fix: Zum Multiplizieren schreiben Sie * davor. Ist es eine Einheit, geben Sie der Größe unter „constants“ einen Namen.
formula_cycle:
  message: "Die Formel für „{name}“ braucht ihr eigenes Ergebnis: {cycle}."
  fix: "Geben Sie dem abgelesenen Wert einen eigenen Namen, wie in flow: 1,02 * flow_roh."
formula_late:
  message: In der Formel für „{name}“ ist „{part}“ noch nicht bekannt, weil es erst nach „{column}“ berechnet wird.
  fix: Verwenden Sie es nur in eigenen Spalten. Für einen gegebenen Wirkungsgrad legen Sie eine Konstante an.
formula_meter_name:
  message: In der Formel für „{name}“ ist „{part}“ die Druckerhöhung oder Förderhöhe der Pumpe, nicht die Anzeige des Durchflussmessers.
  fix: Geben Sie der Spalte des Messgeräts in Tabelle und Formel einen anderen Namen, etwa dp_blende.
formula_lacks_column:
  message: "Die Formel für „{name}“ braucht „{part}“; das ist weder eine Konstante noch eine Spalte der Tabelle bei {table}. Deren Spalten sind: {headers}."
  fix: Groß- und Kleinschreibung zählen. Bei einer Datei kann der Schlüssel „columns“ einer Spalte diesen Namen geben.
formula_unknown_name:
  message: In der Formel für „{name}“ ist „{part}“ weder Konstante noch Spalte noch Formel.
  fix: "Groß- und Kleinschreibung zählen. Eine Spalte, die diesmal nicht abgelesen wurde, darf leer bleiben, wie in „{part}: []“."
formula_unknown_lookup:
  message: In der Formel für „{name}“ ist „{part}“ keine Spalte einer Tabelle unter „tables“.
  fix: "Die Spalten sind: {options}."
formula_fault_in_row:
  message: "Die Formel für „{name}“ hat in Zeile {row} keinen Wert: „{part}“ {cause}."
  fix: "{remedy}"
formula_fault:
  message: "Die Formel für „{name}“ hat keinen Wert: „{part}“ {cause}."
  fix: "{remedy}"
unknown_diagram_column:
  message: Die Tabellen dieses Diagramms haben keine Spalte „{typed}“.
  fix: "Ihre Spalten sind: {options}."
pure_number: 1 (reine Zahl)
fault:
  division: ist null und steht im Nenner
  root: ist negativ und steht unter einer Wurzel
  logarithm: ist nicht positiv und steht in einem Logarithmus
  overflow: ist zu groß
  negative: ist negativ oder null, was diese Größe nicht sein kann
  throat: muss größer als null und kleiner als der Rohrdurchmesser sein
  angle: muss zwischen 0° und 180° liegen
  outside: liegt außerhalb der Kalibrierung
  calibration: braucht eine Kalibrierung mit mindestens zwei Zeilen
  difference: ist eine Temperaturdifferenz, die in K angegeben wird
fault_remedy:
  difference: Schreiben Sie „in K“ in den Schlüssel der Formel, oder addieren Sie die Bezugstemperatur.
  division: Prüfen Sie den Messwert, oder setzen Sie einen Strich an seine Stelle.
  root: Prüfen Sie den Messwert und sein Vorzeichen. Zeigt ein Messgerät in Ruhe etwas unter null, ziehen Sie diesen Nullpunktfehler in der Formel ab.
  logarithm: Prüfen Sie den Messwert und sein Vorzeichen.
  overflow: Prüfen Sie den Messwert, die Konstanten und ihre Einheiten.
  negative: Prüfen Sie den Messwert und die Vorzeichen in der Formel.
  throat: Die Reihenfolge ist orifice(dp, D, d, Cd), also der Rohrdurchmesser D vor dem engsten Durchmesser d.
  angle: Geben Sie den Winkel mit seiner Einheit an, wie in 90°.
  outside: Eine Kalibrierung wird nicht extrapoliert. Ergänzen Sie eine Zeile, die diesen Messwert einschließt, für die Nullförderung eine Zeile aus Nullen.
  calibration: Tragen Sie Messwerte in ihre Tabelle ein.
unknown_diagram:
  message: Es gibt kein eingebautes Diagramm „{typed}“.
  fix: "Ein eigenes Diagramm braucht x und y. Die Schlüssel der eingebauten beginnen mit: {options}."
range_unit:
  message: Diese Achse des Diagramms „{key}“ lässt sich nicht in {unit} angeben.
  fix: Nehmen Sie die Einheit der Achse, oder lassen Sie die Einheit weg.
bad_axis:
  message: Der Bereich einer Achse braucht zwei Enden in einer Einheit, das untere zuerst.
  fix: Schreiben Sie [0, 100] oder [0, 100 l/min]. Ein Strich lässt ein Ende offen.
no_stored_values:
  message: Die Zellen dieser Tabelle enthalten Formeln, deren Ergebnisse nicht in der Datei gespeichert sind.
  fix: Öffnen Sie die Datei in einer Tabellenkalkulation, und speichern Sie sie erneut.
too_many_tasks:
  message: Eine Übung darf höchstens {limit} Aufgaben haben.
  fix: Teilen Sie sie auf mehrere Versuchspläne auf.
