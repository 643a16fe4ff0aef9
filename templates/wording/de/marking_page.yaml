running: |-
  Die Seite zum Bewerten läuft unter:

      {url}

  Nur dieser Rechner erreicht sie. Bewertungen werden laufend in {folder} gespeichert. Strg+C beendet das Programm.
running_archive: |-
  Die Seite des Archivs {folder} läuft unter:

      {url}

  Nur dieser Rechner erreicht sie. Strg+C beendet das Programm.
in_archive:
  message: Die Bewertungen würden im Archiv gespeichert, das keine enthalten darf.
  fix: Starten Sie mit einem Ordner außerhalb des Archivs nach -o.
port:
  message: "Auf diesem Port lässt sich die Seite nicht anbieten: {cause}."
  fix: Lassen Sie --port weg, oder wählen Sie einen anderen.
occupied:
  message: Die Ergebnisse würden diese Datei überschreiben, die Sie als Eingabe genannt haben.
  fix: Benennen Sie die Datei um, oder starten Sie mit einem anderen Ordner nach -o.
forbidden: Öffnen Sie die ganze Adresse, die „labreport mark“ im Terminal nennt. Sie ist nach jedem Start eine andere.
failed:
  disk: "Die Datei {file} lässt sich nicht lesen oder schreiben: {cause}."
  gone: Das gibt es nicht mehr. Vielleicht haben sich die Dateien des Kurses geändert.
  regrouped: Diese Gruppe gibt es nicht mehr, weil die Gruppen neu gebildet wurden.
  no_file: Diese Datei lässt sich nicht öffnen.
  other: "Das konnte labreport nicht ausführen ({cause}). Die gespeicherten Bewertungen sind unverändert."
offline: labreport antwortet nicht. Falls es beendet wurde, starten Sie es mit demselben Befehl neu und arbeiten Sie auf der Seite weiter, die es öffnet.
waiting: labreport hat noch nicht geantwortet.
not_stored: {one: 1 Änderung ist nicht gespeichert., other: "{count} Änderungen sind nicht gespeichert."}
trying_again: Die Seite versucht es weiter. Schließen Sie sie erst, wenn diese Meldung verschwindet oder Sie die Änderungen neu eingegeben haben.
stored: {done: Alles gespeichert, sending: Speichert …, failed: Nicht gespeichert}
views: Ansichten
view: {files: Dateien, class: Kurs, group: Bewerten, results: Ergebnisse, archive: Archiv}
hide_names: Namen verbergen
language: Sprache
alias: Abgabe {letters}
person: Person {number}
file: Datei {number}
save: Speichern
cancel: Abbrechen
close: Schließen
remove: Entfernen
really_remove: „{text}“ entfernen?
download: "{name} herunterladen"
open: offen
grade: Note
own_curve: diese Gruppe
progress:
  starting: Einen Augenblick …
  reading: "Abgaben werden gelesen: {done} von {all}"
  writing: "Rückmeldungen werden erstellt: {done} von {all}"
  archiving: "Gruppen werden archiviert: {done} von {all}"
files:
  title: Dateien hier ablegen
  lead: Ziehen Sie alle Dateien zusammen auf diese Seite oder einzeln auf ihr Feld. Sie bleiben auf diesem Rechner.
  hand_ins:
    title: Abgaben
    hint: Die ZIP-Datei der Lernplattform, wie Sie sie heruntergeladen haben. Verspätete Abgaben können Sie jederzeit ergänzen; alle Bewertungen bleiben erhalten.
    choose: Abgaben wählen
  plan:
    title: Versuchsplan (optional)
    hint: Ihr Protokoll mit Prüfstand und Aufgaben, zusammen mit den Dateien, die es nennt.
    choose: Versuchsplan wählen
  roster:
    title: Bewertungstabelle (optional)
    hint: Die Bewertungstabelle von Moodle, das Notenbuch von Canvas oder eine Namensliste, als CSV. Sie zeigt, wer nichts abgegeben hat, und Sie erhalten sie ausgefüllt zurück.
    choose: Tabelle wählen
  assignment: Auszufüllende Spalte
  remove_named: "{name} entfernen"
  no_folders: Ein Ordner lässt sich nicht ablegen. Legen Sie ihn als ZIP-Datei ab, oder nennen Sie ihn nach „labreport mark“.
  open: {one: Die Gruppe zeigen, other: "Die {count} Gruppen zeigen"}
  read_again: Dateien neu lesen
  folder: Bewertungen und Kopien der abgelegten Dateien liegen in {folder}. Für einen anderen Kurs starten Sie labreport mark mit einem anderen Ordner nach -o.
class:
  tally: {one: "{done} von 1 Gruppe bewertet", other: "{done} von {count} Gruppen bewertet"}
  missing: {one: 1 Person hat nichts abgegeben., other: "{count} Personen haben nichts abgegeben."}
  changed: {one: 1 Gruppe hat sich seit der Bewertung geändert., other: "{count} Gruppen haben sich seit der Bewertung geändert."}
  begin: Bewerten
  continue: Weiter bewerten
  finish: Zu den Ergebnissen
  column: {group: Gruppe, status: Prüfung, findings: Befunde, points: Punkte}
  through: "{task} in allen Gruppen bewerten"
  nothing: keine Abgabe
  is_changed: geändert
  unowned: {one: 1 Datei gehört zu keiner Gruppe, other: "{count} Dateien gehören zu keiner Gruppe"}
group:
  previous: Vorige Gruppe (k)
  next: Nächste Gruppe (j)
  go_on: Nächste Gruppe
  position: "{number} von {all}"
  tasks: Gezeigte Aufgaben
  all: Alle Aufgaben
  only: Nur {task}
  changed: Dateien oder Mitglieder dieser Gruppe haben sich seit der Bewertung geändert. Die Bewertung bleibt erhalten; prüfen Sie, ob sie noch passt.
  accept: Bewertung passt noch
  private: Nur für Sie
  pass_on: Der Gruppe in der Rückmeldung mitteilen
  common: mindestens der halbe Kurs
  no_findings: Die Prüfung der Messwerte ergibt keinen Befund.
  curves: Diagramme
  no_curves: Es gibt keine Kennlinie.
  photo: Foto
  enlarge: "Vergrößern: {title}"
task:
  answer: Antwort
  solution: Lösung
  verdict: Prüfung
  working: Rechenweg
  remark: Bemerkung
  status: {right: richtig, wrong: falsch, follow_through: Folgefehler, open: offen}
points:
  label: Punkte für {task}, höchstens {most}
  invalid: Geben Sie eine Zahl von 0 bis {most} ein.
  no_number: Geben Sie eine Zahl ein.
  automatic: automatisch
  overruled: statt {points}
whole:
  title: Die ganze Arbeit
  remark: Bemerkung nur für diese Gruppe
comment:
  add: Neuer Kommentar
  edit: Kommentar bearbeiten
  edit_named: "Bearbeiten: {text}"
  text: Kommentar
  number: Abzug
  hint: Der Kommentar wird bei jeder Gruppe angeboten. Eine Änderung gilt für alle, die ihn haben.
  used: {one: 1 Gruppe hat diesen Kommentar., other: "{count} Gruppen haben diesen Kommentar."}
criterion:
  add: Kriterium hinzufügen
  edit: Kriterium bearbeiten
  text: Kriterium
  number: Punkte
  hint: Jede Gruppe wird danach bewertet.
  removal: Beim Entfernen entfallen seine Punkte bei allen Gruppen.
documents:
  title: PDF und Dateien
  report: Bericht, aus dem Protokoll erstellt
  feedback: Rückmeldung, wie die Gruppe sie erhält
  loading: Wird geöffnet …
  no_preview: Diese Datei lässt sich hier nicht anzeigen.
  has_names: Die Datei kann Namen zeigen.
  show: Trotzdem zeigen
role: {reviewed: zählt, copy: Kopie, earlier: andere Fassung, part: im Protokoll genannt, unreadable: nicht lesbar, other: nicht geprüft}
correct:
  open: Gruppe berichtigen
  title: "{name} berichtigen"
  version: Fassung, die zählt (die älteste zuerst)
  use_version: Diese Fassung verwenden
  leaving: Wer gehört nicht zu dieser Gruppe?
  split: Als eigene Gruppe abtrennen
  joining: Wer gehört noch zu dieser Gruppe?
  join: Zusammenlegen
  undo: Alle Berichtigungen dieser Gruppe zurücknehmen
  hint: Alle Mitglieder einer Gruppe erhalten dieselben Punkte und dieselbe Rückmeldung.
results:
  files: Noten und Rückmeldungen
  hint: labreport trägt die Noten ein und erstellt für jede Gruppe ein PDF mit Punkten und Kommentaren.
  write: Dateien erstellen
  stale: Bewertungen oder Gruppen haben sich geändert, seit die Dateien erstellt wurden. Erstellen Sie sie neu.
  folder: Die Dateien liegen auch in {folder}.
  steps: Rückgabe an die Studierenden
archiving:
  hint: Von jeder Gruppe werden Bericht und Messwerte in der gültigen Fassung aufbewahrt. Ihre Punkte, Kommentare und Noten kommen nicht ins Archiv.
  other_folder: Für einen anderen Ordner starten Sie labreport mark mit --archive.
  start: Kurs archivieren
  stale: Die Gruppen haben sich seit dem Archivieren geändert. Archivieren Sie den Kurs erneut; nichts wird doppelt aufgenommen.
  open: Archiv öffnen
  status: {added: archiviert, present: schon vorhanden, erased: früher gelöscht, failed: nicht archiviert}
  left_out: nicht im Trend
  tally:
    added: {one: 1 Gruppe wurde archiviert., other: "{count} Gruppen wurden archiviert."}
    present: {one: 1 Gruppe war schon vorhanden., other: "{count} Gruppen waren schon vorhanden."}
    erased: {one: 1 Gruppe wurde früher gelöscht und nicht wieder aufgenommen., other: "{count} Gruppen wurden früher gelöscht und nicht wieder aufgenommen."}
    failed: {one: 1 Gruppe ließ sich nicht archivieren., other: "{count} Gruppen ließen sich nicht archivieren."}
    left_out: {one: Messungen von 1 Gruppe zählen im Trend nicht mit., other: "Messungen von {count} Gruppen zählen im Trend nicht mit."}
  was_erased: Dieser Versuch wurde aus dem Archiv gelöscht, vielleicht auf Antrag von Studierenden.
  restore: Wieder aufnehmen …
  really_restore: Der Versuch von {name} wurde aus dem Archiv gelöscht. Mit den Namen und allem Gelöschten wieder aufnehmen?
  withdrawn: Der Eintrag wurde zurückgezogen ({reason}) und zählt nicht.
  mismatch: Das PDF bleibt wie abgegeben erhalten, obwohl es nicht zu seinen Messwerten passt. Die Ergebnisse wurden neu berechnet.
  undated: Das Protokoll nennt kein Datum.
  spoiled:
    one: Messung {ids} hat einen Fehler, eine fehlerhafte Schaltung oder eine steigende Kennlinie.
    other: Die Messungen {ids} haben einen Fehler, eine fehlerhafte Schaltung oder eine steigende Kennlinie.
archive:
  folder: Das Archiv ist der Ordner {folder}.
  part: {campaigns: Versuche, trend: Trend, logbook: Logbuch}
  rig: Prüfstand
  all_rigs: Alle Prüfstände
  pump: Pumpe
  date: Datum
campaigns:
  name: Name, Gruppe, Titel oder Kennung
  dates: 2024, 5.2024 oder 2019..2024
  none: Dieses Archiv hat noch keine Versuche. Legen Sie einen Kurs unter „Dateien“ ab und archivieren Sie ihn unter „Ergebnisse“.
  tally: {one: "{matching} von 1 Versuch", other: "{matching} von {count} Versuchen"}
  page: Seite {page} von {pages}
  newer: Neuere
  older: Ältere
  column: {date: Datum, group: Gruppe, rig: Prüfstand, title: Titel, report: Bericht}
  undated: ohne Datum
  erased: Namen und Bericht am {date} gelöscht
  erased_whole: am {date} samt Messwerten gelöscht
  replaced: berichtigt durch {id}
  withdrawn: "zurückgezogen: {reason}"
  open: "PDF: {name}"
trend:
  no_pumps: Kein archivierter Versuch hat eine Pumpe.
  flow: Vergleich beim Volumenstrom
  usual_flow: automatisch, oder etwa 40 l/min
logbook:
  add: Neuer Eintrag
  hint: Der Trend zeigt jeden Eintrag und beginnt nach einer Reparatur neu.
  entries: Einträge
  none: Das Logbuch hat noch keine Einträge.
  column: {date: Datum, kind: Art, place: Prüfstand und Pumpe, text: Beschreibung}
  kind: {repair: Reparatur, calibration: Kalibrierung, other: Sonstiges}
  all_pumps: Alle Pumpen
  saved: Der Eintrag steht im Logbuch.
  future: Sein Datum liegt in der Zukunft. Ist das ein Tippfehler, so ziehen Sie ihn zurück und schreiben ihn neu.
  withdraw: Zurückziehen
  really_withdraw: Den Eintrag „{text}“ zurückziehen? Logbuch und Trend zeigen ihn dann nicht mehr.
  withdrawn: Der Eintrag ist zurückgezogen.
  reason: auf der Seite zurückgezogen
keys:
  title: Tasten
  brief: Enter führt weiter, + gibt alle Punkte, ? zeigt alle Tasten.
  number: Punkte eingeben, mit Komma oder Punkt. Ein leeres Feld nimmt sie zurück.
  "on": Weiter zur nächsten Aufgabe, die Sie selbst bewerten, und nach der letzten zur nächsten Gruppe.
  full: Alle Punkte geben, abzüglich der gewählten Kommentare, und weiter.
  comment: Einen Kommentar dieser Aufgabe wählen oder zurücknehmen. Ohne eingegebene Punkte zählt sein Abzug von der vollen Punktzahl.
  add: Einen neuen Kommentar schreiben.
  tasks: Zu jeder Aufgabe gehen, auch um automatische Punkte zu ändern.
  groups: Zur nächsten oder vorigen Gruppe.
  remark: Eine Bemerkung zu dieser Aufgabe schreiben, nur für diese Gruppe.
  whole: Eine Bemerkung zur ganzen Arbeit schreiben.
  leave: Eine Bemerkung verlassen. Strg+Enter verlässt sie und führt weiter.
  documents: PDF und übrige Dateien zeigen oder ausblenden.
  hide: Namen verbergen oder zeigen.
  class: Zur Übersicht des Kurses.
  help: Diese Liste zeigen.
