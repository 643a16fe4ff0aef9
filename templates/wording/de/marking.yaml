missing: "Keine Abgabe: {names}."
no_hand_in: keine Abgabe
unserved_row: "Zur Zeile von {name} ({id}) passt keine Abgabe."
misfit: "Die Abgabe von {name} passt zu keiner oder zu mehreren Zeilen von {roster}."
misfit_team: "Es ist unklar, welche Gruppe aus {roster} die Abgabe {name} eingereicht hat."
refused:
  roster_misfit:
    message: Die Liste passt nicht zu den Abgaben; deshalb wurde keine Bewertung vergeben.
    fix: Liste und Abgaben neu herunterladen, aus derselben Aufgabe und mit demselben Filter. Bei einer eigenen Liste jeden Ordner so nennen, wie die Person oder Gruppe dort heißt.
  roster_unreadable:
    message: Diese Liste lässt sich nicht lesen.
    fix: Die CSV-Datei so angeben, wie die Lernplattform sie geschrieben hat. Eine Arbeitsmappe zuerst als CSV speichern.
  roster_empty:
    message: In dieser Liste steht niemand.
    fix: Die Liste ohne Filter neu herunterladen.
  roster_unknown:
    message: Das ist weder die deutsche, englische oder spanische Bewertungstabelle von Moodle noch das Notenbuch von Canvas oder die Statusdatei von ILIAS.
    fix: Die Liste neu herunterladen. Eine eigene Liste braucht die Spalte „Name“ und darf „ID“ und „Gruppe“ haben.
  roster_assignment:
    message: "Es ist unklar, welche Spalte des Notenbuchs ausgefüllt werden soll. Es enthält diese Aufgaben: {names}."
    fix: Eine davon mit Titel oder Nummer angeben (--assignment).
  roster_ragged:
    message: Diese Zeile hat {count} Zellen, die Kopfzeile aber {width}.
    fix: Die Liste neu herunterladen und nicht bearbeiten.
  roster_twice:
    message: "{id} steht zweimal in der Liste."
    fix: Jede Person nur einmal aufführen. Bei gleichen Namen ist die Spalte „ID“ nötig.
  roster_no_id:
    message: Aus dieser Zeile geht nicht hervor, zu wem sie gehört.
    fix: Die ersten Spalten ausfüllen oder die Liste neu herunterladen.
  roster_maximum:
    message: Die Liste nennt keine Höchstpunktzahl.
    fix: In der Lernplattform die Punktzahl der Aufgabe festlegen und die Liste neu herunterladen.
  marks_damaged:
    message: Die Bewertungen lassen sich nicht lesen ({cause}). Die Datei bleibt unverändert.
    fix: Die Datei reparieren oder eine Kopie zurückspielen. Für einen Neubeginn einen anderen Ordner wählen.
  marks_newer:
    message: Diese Bewertungen stammen von einer neueren Version von labreport. Die Datei bleibt unverändert.
    fix: labreport aktualisieren.
  marks_busy:
    message: Ein anderes Programm sperrt die Bewertungen seit {seconds} Sekunden; diese Änderung wurde nicht gespeichert.
    fix: Noch einmal versuchen.
  points:
    message: Die Punkte müssen eine Zahl von 0 bis {maximum} sein.
    fix: Die Zahl berichtigen.
  gone:
    message: Diesen Eintrag gibt es nicht mehr; die Änderung wurde nicht gespeichert.
    fix: Die Seite neu laden.
  comment_changed:
    message: Dieser Kommentar wurde in einem anderen Fenster geändert; Ihr Text wurde nicht gespeichert.
    fix: Den Text kopieren und die Seite neu laden.
  split_without_row:
    message: Für sich allein gehörte {name} zu niemandem in der Liste.
    fix: Die Datei oder den Ordner nach der Person benennen und die Abgaben neu einlesen.
  without_exercise:
    message: Dieser Kurs wurde anhand von Aufgaben bewertet, die jetzt fehlen. Es wurde keine Bewertung vergeben.
    fix: Den Versuchsplan wieder angeben (--plan).
  roster_is_output:
    message: Die Bewertungen würden diese Liste überschreiben.
    fix: Die Liste so angeben, wie sie heruntergeladen wurde, oder nach -o einen anderen Ordner wählen.
one_mark: Gesamtbewertung
task: Aufgabe „{id}“
earlier_row: nicht in dieser Durchsicht
kept_copy: "Die Noten der früheren Tabelle ließen sich nicht lesen; sie bleibt als {path} erhalten."
column: {number: Nr., group: Gruppe, id: ID, name: Name, points: Punkte, of: Erreichbar, comment: Kommentar, task: Aufgabe und Kommentare}
sheet:
  total: "Punkte: {points} von {of}"
  grade: "Bewertung: {grade}"
  unfinished: Die Bewertung ist noch nicht abgeschlossen.
  answer: "Ihre Antwort: {answer}"
  overruled: Diese Punkte hat die Lehrperson festgelegt.
  made: Erstellt mit labreport {version}.
  too-smooth: Ihre Messwerte streuen weniger, als es bei abgelesenen Werten üblich ist. Bitte erklären Sie der Lehrperson, wie sie entstanden sind.
  pages-changed: Ihr PDF wurde nach dem Erstellen verändert. Bitte erklären Sie der Lehrperson, was geändert wurde.
  pdf-mismatch: Ihr PDF passt nicht zu den Daten, die es enthält. Bitte erklären Sie der Lehrperson, wie es entstanden ist.
  suspicion: Die Lehrperson hat eine Frage dazu, wie diese Arbeit entstanden ist. Bitte melden Sie sich bei ihr.
steps:
  moodle_grades: In der Abgabenübersicht der Aufgabe „Bewertungstabelle hochladen“ wählen und grades.csv mit UTF-8 und Komma hochladen. Das zuerst tun, denn nach den Feedbackdateien übergeht Moodle Zeilen.
  moodle_box: Bei „Update von Datensätzen zulassen, die seit dem letzten Upload angepasst wurden“ zunächst keinen Haken setzen. Er ist nur nötig, wenn in der Vorschau Bewertungen fehlen, etwa beim zweiten Hochladen. Dann wird überschrieben, was inzwischen in Moodle eingetragen wurde.
  moodle_sheets: In der Aufgabe, aus der die Abgaben stammen, „Mehrere Feedbackdateien in einer ZIP-Datei hochladen“ wählen und feedback.zip hochladen. Vor dem Bestätigen die Namen in der Vorschau prüfen.
  ilias_grades: Mit dem Plugin für Statusdateien grades.csv in status.csv umbenennen und hochladen. Sonst die Punkte daraus unter „Abgaben und Noten“ eintragen. „Bestanden“ oder „Nicht bestanden“ selbst setzen.
  ilias_sheets: Unter „Abgaben und Noten“ „Multi-Feedback“ wählen und feedback.zip hochladen. In einem Team erreicht es die Mitglieder, die im Download einen Ordner haben.
  canvas_grades: Im Notenbuch „Importieren“ wählen und grades.csv hochladen. Die Änderungen vor dem Speichern prüfen. Die Kommentare stehen nur auf den Rückmeldungen.
  canvas_sheets: Auf der Seite der Aufgabe die Abgaben erneut hochladen („Re-Upload Submissions“) und dazu feedback.zip wählen. Canvas zeigt jede Rückmeldung unter dem Namen der abgegebenen Datei; den Studierenden deshalb sagen, dass es ein PDF ist.
  own_grades: grades.csv enthält alle Punkte und Kommentare. Die Punkte von dort in die eigene Notenliste übertragen.
  with_roster: Um die Bewertungen stattdessen hochzuladen, auch die Liste der Lernplattform angeben, etwa die Bewertungstabelle von Moodle.
  own_sheets: Der Ordner „feedback“ und feedback.zip enthalten für jede Gruppe eine Rückmeldung. Jeder Gruppe nur ihre eigene geben.
caution:
  changed: "Die Dateien haben sich seit der Bewertung geändert; die bisherigen Punkte gelten weiter: {names}."
  unmarked: "Keine Bewertung, da noch Punkte fehlen: {names}."
  no_scale_item: "Keine Bewertung, da keine Stufe der Skala gewählt ist: {names}."
  several_groups: "Keine Bewertung, da die Person zu mehreren Gruppen gehört: {names}."
  locked: "Keine Bewertung, da sie in der Lernplattform gesperrt oder erlassen ist: {names}."
  missing: "Keine Bewertung, da nichts abgegeben wurde: {names}."
  not_downloaded: "Keine Bewertung, da die Liste eine Abgabe nennt, die im Download fehlt: {names}. Die Abgaben neu herunterladen."
  other_version: "Bewertet nach der Fassung, die ein anderes Mitglied der Gruppe abgegeben hat: {names}. Die Gruppe teilen, wenn jede Person für sich bewertet werden soll."
  not_served: "Diese Rückmeldungen kann die Lernplattform nicht allen Mitgliedern zustellen; bitte aus dem Ordner „feedback“ verteilen: {names}."
  zero: "Manche Versionen von Moodle speichern die Bewertung 0 nicht. Nach dem Hochladen prüfen: {names}."
  replaces: "Das Hochladen ersetzt eine Bewertung oder einen Kommentar, die schon in der Liste stehen: {names}."
