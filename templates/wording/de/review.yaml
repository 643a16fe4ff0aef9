title: Durchsicht der Abgaben
tally: {one: "1 Gruppe: {parts}.", other: "{count} Gruppen: {parts}."}
count:
  ok: "{count} in Ordnung"
  not_compared: "{count} ohne Befund, aber nicht verglichen"
  warning: "{count} mit Warnungen"
  error: "{count} mit Fehlern"
  unreadable: "{count} nicht lesbar"
with_plan: Prüfstand und verlangte Messungen stammen aus {name}.
made: Geprüft mit labreport {version}. Befunde sind Anlass zur Nachfrage, keine Bewertung.
status: {ok: in Ordnung, not_compared: nicht verglichen, warning: Warnung, error: Fehler, unreadable: nicht lesbar}
column:
  number: Nr.
  submission: Gruppe und Dateien
  file: Datei
  group: Gruppe
  authors: Verfasst von
  date: Versuchstag
  rig: Prüfstand
  status: Ergebnis
  errors: Fehler
  warnings: Warnungen
  codes: Befunde
  messages: Einzelheiten
  students: Abgegeben von
  files: Alle Dateien
  done: Messungen durchgeführt
  required: Messungen verlangt
  mark: Note
result:
  shutoff: "{symbol} bei Nullförderung"
  flow: Volumenstrom im Betriebspunkt
  dp: "{symbol} im Betriebspunkt"
  pump_efficiency: bester Pumpenwirkungsgrad
  overall_efficiency: bester Gesamtwirkungsgrad
role:
  reviewed: "{name} (geprüft)"
  copy: "{name} (Kopie)"
  earlier: "{name} (frühere Fassung)"
  unreadable: "{name} (nicht lesbar)"
  other: "{name} (nicht geprüft)"
setting: {pump: Pumpe, at_speed: "{pumps} bei {speed}"}
measurements: {one: "Messung {ids}", other: "Messungen {ids}"}
number: Nr. {number}
no_group: Dateien ohne Gruppe
archive: Archiv
difference: Unterschied
skipped: {one: "1 Datei gehört zu keiner Gruppe und wurde übergangen:", other: "{count} Dateien gehören zu keiner Gruppe und wurden übergangen:"}
of_each: Befunde der einzelnen Gruppen
of_class: Befunde zu mehreren Gruppen
diagrams: Kennlinien aller Gruppen
common: "{count} von {all} Gruppen haben diesen Befund. Das spricht für eine Ursache am Prüfstand oder in der Aufgabe; er steht deshalb nur hier. Beispiel:"
common_mark: Diesen Befund hat mindestens die Hälfte des Kurses.
common_note: "{count} von {all} Gruppen haben diesen Hinweis; er steht deshalb nur hier. Beispiel:"
more: {one: Ein weiterer Befund steht in review.csv., other: "{count} weitere Befunde stehen in review.csv."}
curves: {one: 1 Kennlinie, other: "{count} Kennlinien"}
slip: "{name} (Ausreißer oder starke Streuung)"
others: übrige Gruppen
median: Median der Gruppen
explained: erklärbare Abweichung
reference: Referenz
apart: "Abweichend: {names}."
unreadable:
  document: "Abgegeben wurde weder ein Protokoll (.yaml) noch ein PDF von labreport, sondern nur: {cause}."
  empty: Hier wurde nichts abgegeben.
  zip_limit: Die ZIP-Datei überschreitet die Grenze von {entries} Einträgen, {megabytes} MB entpackt oder {depth} Ebenen.
  zip_damaged: Die ZIP-Datei ist beschädigt oder lässt sich nicht öffnen.
  member: Dieser Eintrag der ZIP-Datei ist beschädigt, verschlüsselt, zu groß, ungewöhnlich gepackt oder hat einen unzulässigen Pfad.
  overdue: Die Auswertung wurde nach {seconds} Sekunden abgebrochen.
  crashed: Die Auswertung ist abgestürzt, vielleicht aus Mangel an Arbeitsspeicher.
  failed: Die Auswertung ist gescheitert ({cause}). „labreport check“ mit dieser Datei nennt Einzelheiten.
no_readings: Das Protokoll enthält keine Messwerte. Soweit es Ergebnisse zeigt, sind es Vorhersagen.
too_smooth:
  one: Die Messwerte der Messung {ids} liegen bis zur letzten Stelle auf einer glatten Kurve. Abgelesene Werte streuen meist stärker; so sehen geglättete, berechnete oder einem Diagramm entnommene Werte aus.
  other: Die Messwerte der Messungen {ids} liegen bis zur letzten Stelle auf glatten Kurven. Abgelesene Werte streuen meist stärker; so sehen geglättete, berechnete oder einem Diagramm entnommene Werte aus.
not_compared:
  few:
    one: Messung {ids} wurde nicht mit dem Kurs verglichen, da weniger als {fewest} Gruppen diesen Prüfstand mit diesen Pumpen und Drehzahlen nennen.
    other: Die Messungen {ids} wurden nicht mit dem Kurs verglichen, da weniger als {fewest} Gruppen diesen Prüfstand mit diesen Pumpen und Drehzahlen nennen.
  flows:
    one: Messung {ids} wurde nicht mit dem Kurs verglichen, da zu wenige Gruppen bei diesen Volumenströmen gemessen haben.
    other: Die Messungen {ids} wurden nicht mit dem Kurs verglichen, da zu wenige Gruppen bei diesen Volumenströmen gemessen haben.
plan:
  rig_supplied: Die im Protokoll genannte Prüfstandsdatei fehlt; verwendet wurde der Prüfstand des Versuchsplans.
  missing_run: Zu Messung {id} des Versuchsplans fehlen die Messwerte ({setting}).
  few_readings:
    one: Hier zählt ein Messpunkt; der Versuchsplan verlangt mindestens {least}.
    other: Hier zählen {count} Messpunkte; der Versuchsplan verlangt mindestens {least}.
  no_text: Der Versuchsplan verlangt den Abschnitt „{title}“; er fehlt.
  no_own_text: Der Versuchsplan verlangt den Abschnitt „{title}“; er enthält kaum ein eigenes Wort.
  text_remedy: Den Abschnitt unter {place} schreiben.
  differs:
    one: Die Kennlinie der Messung {ids} weicht von der Referenz des Versuchsplans ab.
    other: Die Kennlinien der Messungen {ids} weichen von der Referenz des Versuchsplans ab.
  above: Messung {id} liegt bei {flow} um {gap} darüber.
  below: Messung {id} liegt bei {flow} um {gap} darunter.
rig:
  differs: "Der Prüfstand weicht vom Versuchsplan ab: {differences}."
  changed: "{key} ist „{ours}“ statt „{theirs}“"
  absent: "{key} („{theirs}“) fehlt"
  added: "{key} („{ours}“) steht nicht im Versuchsplan"
  more: {one: dazu ein weiterer Unterschied, other: "dazu {count} weitere Unterschiede"}
  judged: Beurteilt wurden die Messwerte mit den Messgeräten des Versuchsplans.
  recalculated: Die Ergebnisse wurden mit den Messgeräten, Konstanten und Formeln des Versuchsplans berechnet und können daher von denen des Protokolls abweichen.
  differs_remedy: "{places} aus dem Versuchsplan übernehmen."
  other: "{label} weicht ab"
  label:
    accuracy: die Fehlergrenze des Messgeräts für „{name}“
    resolution: die Auflösung des Messgeräts für „{name}“
    range: der Messbereich des Messgeräts für „{name}“
    inlet_diameter: der Durchmesser an der saugseitigen Messstelle
    outlet_diameter: der Durchmesser an der druckseitigen Messstelle
    height: der Höhenunterschied der Manometer
    inlet_height: die Höhe des saugseitigen Manometers
    constant: die Konstante {name}
    formula: die Formel für {name}
    table: die Kalibriertabelle {name}
    piping: die Verrohrung
    name: der Name des Prüfstands
    speeds: die Drehzahlangabe von {name}
    same_as: die mit {name} baugleiche Pumpe
    branch_loss: der Zweigverlust von {name}
    check_valve: die Angabe zum Rückschlagventil von {name}
    impeller: der Laufraddurchmesser von {name}
    impeller_law: das Gesetz für andere Laufräder von {name}
    motor_efficiency: der Motorwirkungsgrad von {name}
    motor_power: die Motorleistung von {name}
    curve: die Datenblattkennlinie von {name}
    guarantee: der Garantiepunkt von {name}
  overrides: Konstanten und Formeln, die eine Messung oder Tabelle selbst festlegt, wurden unverändert verwendet; ihre Ergebnisse beruhen darauf.
  overrides_remedy: Die Werte unter {places} aus dem Versuchsplan übernehmen, sofern sie nicht selbst bestimmt wurden.
pdf:
  stored: {one: "Ein gespeichertes Ergebnis folgt nicht aus dem eingebetteten Protokoll (SI-Einheiten): {places}.", other: "{count} gespeicherte Ergebnisse folgen nicht aus dem eingebetteten Protokoll (SI-Einheiten), darunter: {places}."}
  printed: {one: "Eine gedruckte Zeile passt nicht zu den Daten im PDF: {places}.", other: "{count} gedruckte Zeilen passen nicht zu den Daten im PDF, darunter: {places}."}
  corrected: {one: "Ein Hauptergebnis weicht vom heutigen ab: {places}.", other: "{count} Hauptergebnisse weichen von den heutigen ab, darunter: {places}."}
  value: "{name} ist {theirs} statt {ours}"
  row: "„{table}“ zeigt „{theirs}“ statt „{ours}“"
  no_row: "in „{table}“ fehlt „{ours}“"
  malformed: die Ergebnisse sind unvollständig
  remedy: Das PDF wurde nachträglich verändert oder mit einer eigenen Vorlage erzeugt. „labreport build“ mit diesem PDF ergibt den Bericht, der zum Protokoll gehört.
  version: Das PDF stammt von labreport {theirs}; neu ausgewertet wurde es mit Version {ours}.
  pages:
    one: Seite {pages} wurde nach dem Erzeugen des Berichts mit einem anderen Programm übermalt oder beschriftet. Was sie zeigt, muss nicht dem Protokoll entsprechen.
    other: Die Seiten {pages} wurden nach dem Erzeugen des Berichts mit einem anderen Programm übermalt oder beschriftet. Was sie zeigen, muss nicht dem Protokoll entsprechen.
  pages_remedy: Die Änderung im Protokoll vornehmen und den Bericht neu erzeugen.
mistake:
  column: „{name}“
  unit: "{runs}: Die Zahlen für {names} sind vermutlich in {meant} abgelesen, stehen aber unter der Einheit {typed}. In {meant} passen sie zu diesem Prüfstand."
  too_large: "{runs}: Die Werte für {names} sind für diesen Prüfstand etwa um den Faktor {typed} zu groß. Vermutlich stimmt eine Einheit nicht."
  too_small: "{runs}: Die Werte für {names} sind für diesen Prüfstand etwa um den Faktor {typed} zu klein. Vermutlich stimmt eine Einheit nicht."
  columns: "{runs}: Die Spalten {names} sind vermutlich vertauscht. Andersherum passen sie zu diesem Prüfstand."
  absolute: "{runs}: Die Zahlen für {names} sind vermutlich Absolutdrücke, stehen aber als Überdrücke im Protokoll."
  sign: "{runs}: Die Zahlen für {names} haben vermutlich das falsche Vorzeichen. Dieser Druck fällt mit steigendem Volumenstrom."
  minus: "{runs}: Bei den Zahlen für {names} fehlt vermutlich das Minuszeichen. An diesem Prüfstand herrscht dort Unterdruck."
  pumps: "{runs}: Die Pumpen {names} sind vermutlich vertauscht. Die Messwerte passen jeweils zur anderen."
  setting: "{runs}: Die Messwerte passen nicht zur angegebenen Einstellung, wohl aber zu einer anderen ({meant})."
  follows: Die darauf beruhenden Ergebnisse sind dann falsch; Befunde zu ihnen entfallen.
  columns_remedy: "{places} mit den Aufzeichnungen und den Skalen vergleichen und die Überschrift oder die Zahlen berichtigen."
  settings_remedy: "`pumps` und `arrangement` mit den Aufzeichnungen vergleichen und berichtigen."
copied_text:
  section: im Abschnitt „{name}“
  answer: in der Antwort zu Aufgabe „{name}“
  working: im Rechenweg zu Aufgabe „{name}“
  pair: "{first} und {second} haben {place} denselben Wortlaut ({same} von {all} Wörtern): „{quote} …“."
  picture: "{first} und {second} haben {place} dasselbe Bild."
  causes: Das kann auch daher kommen, dass gemeinsam geschrieben oder dieselbe Quelle zitiert wurde; bitte nachfragen.
  feedback: Ein Teil Ihres Textes hat denselben Wortlaut wie ein anderes Protokoll. Bitte erklären Sie Ihrer Lehrperson, wie er entstanden ist.
earlier:
  seen: Diese Arbeit stammt möglicherweise aus einem früheren Semester.
  old: Sie ist auf den {date} datiert, lange vor den Versuchstagen dieses Kurses.
  authors: Wer sie abgegeben hat, ist darin nicht als Verfasser genannt.
  archived: Sie liegt bereits im Archiv.
copied:
  pair: "Die Messwerte von {first} und {second} ähneln einander stärker, als Streuung und Ableseschritt erwarten lassen ({details}). Zufällig geschieht das bei {rows} Werten seltener als einmal unter {odds} Gruppenpaaren."
  identical: "{first} und {second} haben dasselbe Protokoll abgegeben."
  archived: "{name} aus dem Archiv"
  more: Insgesamt hängen so {count} Protokolle zusammen.
  equal: gleich
  flows: gleich bis auf den Volumenstrom
  shifted: um {shift} verschoben
  scaled: etwa mit dem Faktor {factor} umgerechnet
  partly: "{equal} von {rows} Werten gleich"
  causes: Das kann auch daher kommen, dass gemeinsam gemessen oder ein Datensatz ausgegeben wurde; bitte nachfragen.
  feedback:
    one: Die Messwerte der Messung {ids} ähneln denen eines anderen Protokolls stärker, als die Streuung erwarten lässt. Das kann auch von einer gemeinsamen Messung kommen. Bitte erklären Sie Ihrer Lehrperson, wie die Werte entstanden sind.
    other: Die Messwerte der Messungen {ids} ähneln denen eines anderen Protokolls stärker, als die Streuung erwarten lässt. Das kann auch von einer gemeinsamen Messung kommen. Bitte erklären Sie Ihrer Lehrperson, wie die Werte entstanden sind.
differs:
  class:
    one: "{name} weicht in Messung {ids} von den übrigen Gruppen ab."
    other: "{name} weicht in den Messungen {ids} von den übrigen Gruppen ab."
  above: Messung {id} liegt bei {flow} um {gap} über dem Median von {groups} Gruppen.
  below: Messung {id} liegt bei {flow} um {gap} unter dem Median von {groups} Gruppen.
  limit: Messgeräte und Streuung erklären bis zu {limit}.
  split: "Der Kurs zerfällt in zwei Teile: {count} Gruppen liegen gemeinsam auf dieser Seite, {others} auf der anderen. Welche Seite richtig gemessen hat, zeigen die Messwerte allein nicht."
  causes: Zu prüfen sind Drehzahlstufe, Ventilstellung, Entlüftung, Nullpunkt und Einheiten.
values:
  title: Ergebnisse aller Gruppen
  median: Median
  plan: Versuchsplan
  differs: "{name} weicht von den übrigen Gruppen ab."
  class: "{name} beträgt {own}, der Median von {groups} anderen Gruppen {true}; Messgeräte und Streuung erklären einen Unterschied bis {limit}."
  reference: "{name} beträgt {own}, die Referenz des Versuchsplans {true}; Messgeräte und Streuung erklären einen Unterschied bis {limit}."
  hidden: "Diese Ergebnisse weichen von der Referenz des Versuchsplans ab: {names}."
  causes: Zu prüfen sind Messwerte, Einheiten, Nullpunkte und Konstanten.
  not_compared: "Diese Ergebnisse wurden nicht mit dem Kurs verglichen, weil weniger als {fewest} Gruppen sie für diesen Prüfstand haben: {names}."
tables:
  no_readings: Das Protokoll enthält keine Messwerte.
  missing: Zur Tabelle „{title}“ des Versuchsplans fehlen die Messwerte.
  missing_groups: In der Tabelle „{title}“ fehlen die Zeilen für {names}, die der Versuchsplan verlangt.
  few_readings:
    one: In der Tabelle „{title}“ zählt eine Zeile; der Versuchsplan verlangt mindestens {least}.
    other: In der Tabelle „{title}“ zählen {count} Zeilen; der Versuchsplan verlangt mindestens {least}.
  equal_rows: "Tabelle „{title}“: {equal} von {rows} Zeilen gleich"
  alike_column: "Tabelle „{title}“: Spalte {column} weitgehend gleich, verschoben oder umgerechnet"
  feedback: Die Messwerte der Tabelle „{title}“ ähneln denen eines anderen Protokolls stärker, als die Streuung erwarten lässt. Das kann auch von einer gemeinsamen Messung kommen. Bitte erklären Sie Ihrer Lehrperson, wie die Werte entstanden sind.
feedback:
  title: Rückmeldung für {name}
  you: Ihr Protokoll
  file: Geprüft wurde die Datei {name}.
  done: {one: Sie enthält eine Messung mit Messwerten., other: "Sie enthält {count} Messungen mit Messwerten."}
  required: {one: Verlangt ist eine., other: "Verlangt sind {count}."}
  findings: Befunde
  none: Die Prüfungen ergeben keinen Befund.
  more: {one: Einen weiteren Befund zeigt „labreport check“., other: "{count} weitere Befunde zeigt „labreport check“."}
  curves: Ihre Kennlinien und die des Kurses
  curve: Ihre Kennlinie
  made: Geprüft mit labreport {version}. Dieses Blatt ist keine Bewertung; der Text Ihres Berichts wurde nicht beurteilt.
  written: {one: "1 Rückmeldung geschrieben nach {path}", other: "{count} Rückmeldungen geschrieben nach {path}"}
missing:
  message: Diese Datei oder diesen Ordner gibt es nicht.
  fix: Den Pfad prüfen.
nothing:
  message: Hier liegt keine Abgabe.
  fix: Protokolle (.yaml), PDFs von labreport oder Ordner und ZIP-Dateien mit solchen angeben.
occupied:
  message: Diese Datei ist eine Abgabe, und die Durchsicht würde sie überschreiben.
  fix: Nach -o oder --feedback einen anderen Ordner angeben.
