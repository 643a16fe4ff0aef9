missing: "Keine Abgabe: {names}."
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
    message: Das ist weder die deutsche oder englische Bewertungstabelle von Moodle noch das Notenbuch von Canvas oder die Statusdatei von ILIAS.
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
one_mark: Gesamtbewertung
