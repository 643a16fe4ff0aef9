field:
  id: Kennung
  date: Datum
  rig: Prüfstand
  group: Gruppe
  pumps: Pumpen
  title: Titel
  institution: Einrichtung
  replaces: Berichtigt
  replaced_by: Berichtigt durch
  withdrawn: Zurückgezogen
  authors: Verfasser
  erased: Gelöscht
  kind: Art
  pump: Pumpe
  text: Text
listed: {one: "{shown} von 1 Versuch.", other: "{shown} von {count} Versuchen."}
verified: {one: 1 Versuch geprüft., other: "{count} Versuche geprüft."}
add:
  added: "{file}: archiviert als {id} in {path}"
  present: "{file}: schon archiviert als {id} in {path}"
  skipped: "{file}: übergangen, da weder ein Protokoll noch ein PDF von labreport."
  replaces:
    one: Berichtigt den Eintrag {ids}; dieser bleibt im Archiv, zählt im Trend aber nicht mehr.
    other: Berichtigt die Einträge {ids}; diese bleiben im Archiv, zählen im Trend aber nicht mehr.
  replaced: Inzwischen berichtigt durch den Eintrag {id}.
  undo: War das nicht gemeint, gibt `labreport archive withdraw {id} --reason …` den Platz zurück.
  withdrawn: Der Eintrag wurde zurückgezogen ({reason}). Soll er wieder zählen, das Protokoll um einen Kommentar ergänzen und neu archivieren.
  mismatch: >-
    {file}: Warnung pdf-mismatch: {text} Das PDF bleibt wie abgegeben erhalten; die Ergebnisse wurden neu berechnet.
    Wird das PDF archiviert, wie labreport es geschrieben hat, tritt es an seine Stelle.
  mismatch_not_kept: "{file}: Warnung pdf-mismatch: {text} Das Archiv behält sein bisheriges PDF."
  apart:
    one: Die Messung {runs} weicht vom übrigen Kurs ab. Sie ist archiviert, zählt im Trend aber nicht.
    other: Die Messungen {runs} weichen vom übrigen Kurs ab. Sie sind archiviert, zählen im Trend aber nicht.
  ask_erased: "{file}: Dieser Versuch wurde aus dem Archiv gelöscht (Eintrag {id}). Mit allem Gelöschten wieder aufnehmen? [j/N]"
erase:
  none: Es gibt nichts zu löschen. Das Archiv hat keinen solchen Eintrag, oder er ist schon gelöscht.
  chosen: {one: "Dieser Eintrag wird gelöscht:", other: "Diese {count} Einträge werden gelöscht:"}
  personal: >-
    Entfernt werden Namen, Gruppe, eigener Text, Antworten, Bemerkungen, Kommentare, Fotos, Quelldateien und das PDF.
    Prüfstand, Datum und Messwerte bleiben erhalten.
  everything: Entfernt wird alles, auch Prüfstand, Datum und Messwerte. Kein Trend zeigt diese Messwerte danach noch.
  record: Das Archiv vermerkt die Kennung, den Zeitpunkt und als Grund „{reason}“.
  names_left: >-
    Warnung: Die Beschreibung des Prüfstands bleibt erhalten und enthält Wörter, die auch Namen von Verfassern sind:
    {names}. `labreport archive erase` mit --all entfernt auch den Prüfstand.
  names_exported: "Warnung: Die Datei enthält in der Beschreibung des Prüfstands noch Wörter, die auch Namen von Verfassern sind: {names}."
  rewritten: {one: "Dieser Text nennt einen der Namen und lautet danach:", other: "Diese Texte nennen einen der Namen und lauten danach:"}
  spared:
    one: "Dieser Eintrag ist eine spätere Fassung oder nennt einen ähnlichen Namen. Er bleibt, lässt sich aber über seine Kennung löschen:"
    other: "Diese Einträge sind spätere Fassungen oder nennen ähnliche Namen. Sie bleiben, lassen sich aber über ihre Kennungen löschen:"
  ask: Das lässt sich nicht rückgängig machen. Löschen? [j/N]
  done: {one: 1 Eintrag ist gelöscht., other: "{count} Einträge sind gelöscht."}
  not_reached: Sicherungen, die Git-Historie und früher exportierte Dateien erfasst das Löschen nicht.
  no_reason: Grund gelöscht
withdraw:
  done: Der Eintrag {id} ist zurückgezogen. Er bleibt im Archiv, zählt aber in Trend und Durchsicht nicht mehr.
  already: Der Eintrag {id} wurde schon früher zurückgezogen ({reason}).
  restored: {one: "Der Eintrag {ids} zählt wieder.", other: "Die Einträge {ids} zählen wieder."}
logbook:
  kind: {repair: Reparatur, calibration: Kalibrierung, other: Vermerk}
  every: alle
  added: Als {id} in das Logbuch im Ordner {path} eingetragen.
  future: >-
    Das Datum {date} liegt in der Zukunft. Bei einem Tippfehler nimmt `labreport archive withdraw {id} --reason …` den
    Eintrag zurück.
  unmatched: >-
    Kein archivierter Versuch hat diesen Prüfstand und diese Pumpe; noch zeigt also kein Trend den Eintrag. Bei einem
    Tippfehler nimmt `labreport archive withdraw {id} --reason …` ihn zurück.
  listed: {one: "{shown} von 1 Eintrag.", other: "{shown} von {count} Einträgen."}
  copied: {one: 1 Eintrag des Logbuchs wurde übernommen., other: "{count} Einträge des Logbuchs wurden übernommen."}
fault:
  note: Dieser Eintrag des Logbuchs fehlt oder wurde verändert. `labreport archive add` mit einer Sicherung des Archivs stellt ihn wieder her.
  changed: Diese Datei passt nicht mehr zu ihrer Prüfsumme. Den Versuch aus einer Sicherung wiederherstellen.
  missing: Diese Datei fehlt. Aus einer Sicherung wiederherstellen.
  extra: Dies wurde nicht von labreport archiviert. Aus dem Archiv herausnehmen.
  system_file: Diese Datei hat ein Dateimanager hinterlassen. Sie schadet nicht und darf gelöscht werden.
  unreadable: Diese Datei lässt sich nicht lesen. Zugriffsrechte und Datenträger prüfen.
  missing_bag: >-
    Das Register führt diesen Versuch, doch sein Ordner fehlt. Aus einer Sicherung wiederherstellen oder erneut
    archivieren.
  stray_bag: >-
    Das Register führt diesen Ordner nicht. Gehört er hierher, trägt ihn `labreport archive add` mit seinem Pfad ein.
  other_bag: >-
    Die Prüfsummen in diesem Ordner sind nicht die im Register vermerkten: Der Versuch wurde neu gepackt oder das
    Register bearbeitet. Beide mit einer Sicherung vergleichen.
  register: Das Register ist unvollständig oder enthält unlesbare Zeilen. Aus einer Sicherung wiederherstellen.
  no_register: >-
    Ohne das Register fällt ein ganz fehlender Versuch nicht auf. Das nächste `labreport archive add` baut es aus den
    vorhandenen Versuchen neu auf.
  interrupted: >-
    Hier läuft gerade ein `add`, `note`, `withdraw` oder `erase`, oder es wurde abgebrochen. Der nächste dieser Befehle schließt
    es ab oder räumt auf.
trend:
  title: "{pump} bei {conditions}"
  number: Seriennummer {number}
  too_few: Zu wenige Termine, um eine Drift zu beurteilen. Versuche innerhalb von {days} Tagen zählen als einer.
  steady: "Auf der Ausgleichsgeraden ändert sich {symbol} um {size}. Eine Drift ist damit nicht nachgewiesen."
  day: "Am {first}: {text}"
  period: "Vom {first} bis zum {last}: {text}"
  slope: Vom {first} bis zum {last} änderte sich {symbol} um {size}, also um {share}.
  step: Zwischen dem {first} und dem {last} sprang {symbol} um {size}, also um {share}.
  beyond_uncertainty: Das ist mehr, als Messunsicherheit und Streuung erklären.
  beyond_scatter: Das ist mehr, als die Streuung erklärt, sofern die Abweichungen der Messgeräte gleich geblieben sind.
  repaired: Das Logbuch verzeichnet danach eine Reparatur, am {date}.
  calibrated: "In diese Zeit fällt laut Logbuch eine Kalibrierung, die die Messwerte verschoben haben kann: {dates}."
  rise: >-
    Nach dem Rückgang stieg {symbol} zwischen dem {first} und dem {last} um etwa {size}; der Trend beginnt dort neu.
    Wurde die Pumpe repariert, das ins Logbuch eintragen.
  note_it: Der Befehl dazu ist `labreport archive note TEXT --date TAG {options}`.
  falls: >-
    Mögliche Ursachen sind Verschleiß, Ablagerungen, eine geringere Drehzahl oder ein Messfehler. Zuerst die
    Messgeräte prüfen, dann die Pumpe.
  rises: >-
    Mögliche Ursachen sind eine überholte oder getauschte Pumpe, eine höhere Drehzahl oder ein Messfehler.
    Zuerst die Messgeräte prüfen, dann die Unterlagen des Prüfstands. Eine Reparatur ins Logbuch eintragen.
  pump_changed: >-
    {name}: Die Protokolle nennen die Seriennummern {numbers}; jede hat deshalb ihre eigene Reihe.
  left_out:
    damaged:
      one: "Ein beschädigter Versuch blieb unberücksichtigt: {names}. `labreport archive verify` ausführen."
      other: "{count} beschädigte Versuche blieben unberücksichtigt: {names}. `labreport archive verify` ausführen."
    damaged_notes:
      one: "Ein beschädigter Eintrag des Logbuchs blieb unberücksichtigt: {names}. `labreport archive verify` ausführen."
      other: "{count} beschädigte Einträge des Logbuchs blieben unberücksichtigt: {names}. `labreport archive verify` ausführen."
    apart:
      one: "Ein Versuch weicht vom übrigen Kurs ab und blieb unberücksichtigt: {names}."
      other: "{count} Versuche weichen vom übrigen Kurs ab und blieben unberücksichtigt: {names}."
    controlled:
      one: "In einem Versuch blieben Regelkennlinien unberücksichtigt, da sie keinen Verschleiß zeigen: {names}."
      other: "In {count} Versuchen blieben Regelkennlinien unberücksichtigt, da sie keinen Verschleiß zeigen: {names}."
    undated:
      one: "Ein Versuch ohne Datum blieb unberücksichtigt: {names}."
      other: "{count} Versuche ohne Datum blieben unberücksichtigt: {names}."
    spoiled:
      one: "In einem Versuch blieben Messungen mit Fehler, falscher Schaltung oder steigender Kennlinie unberücksichtigt: {names}."
      other: "In {count} Versuchen blieben Messungen mit Fehler, falscher Schaltung oder steigender Kennlinie unberücksichtigt: {names}."
    not_covered:
      one: "In einem Versuch blieben Messungen unberücksichtigt, deren Messwerte den Volumenstrom nicht einschließen: {names}. --flow wählt einen anderen."
      other: "In {count} Versuchen blieben Messungen unberücksichtigt, deren Messwerte den Volumenstrom nicht einschließen: {names}. --flow wählt einen anderen."
plot:
  caption: Trend der Pumpe {pump}
  date: Datum des Versuchs
  bars: erweiterte Messunsicherheit (95 %)
  rise: Anstieg ohne Eintrag im Logbuch
  mean: Mittelwert, keine Drift nachweisbar
  drift: Drift um {size}
eln:
  title: Pumpenversuch
  rights:
    name: Keine Lizenz angegeben
    description: Das Protokoll nennt keine Lizenz. Vor einer Weiterverwendung die Verfasser fragen.
  file:
    report: Der Laborbericht
    results: Die Ergebnisse in SI-Einheiten
    campaign: Die Beschreibung des Versuchs im Archiv
    protocol: Das Messprotokoll, wie es eingegeben wurde
    source: Eine Datei, auf die das Protokoll verweist
refused:
  no_archive:
    message: Hier liegt kein Archiv.
    fix: Seinen Ordner mit --archive angeben oder mit `labreport archive add PROTOKOLL` eines anlegen.
  not_empty:
    message: Dies ist weder ein Archiv noch ein leerer Ordner.
    fix: Nach --archive ein Archiv, einen leeren Ordner oder einen neuen Namen angeben.
  newer:
    message: Dies stammt von einem neueren labreport (Archivformat {found}); dieses liest bis Format {known}.
    fix: labreport aktualisieren. Es wurde nichts geändert.
  unreadable:
    message: Dies lässt sich nicht lesen ({cause}).
    fix: Zugriffsrechte und Datenträger prüfen.
  damaged:
    message: Dieser archivierte Versuch ist beschädigt ({file}).
    fix: >-
      `labreport archive verify` nennt die Schäden. Den Ordner aus dem Archiv herausnehmen, dann seine Sicherung oder
      sein Protokoll erneut archivieren.
  damaged_eln:
    message: Diese .eln-Datei ist unvollständig, oder eine Datei darin passt nicht zu ihrer Prüfsumme.
    fix: Den Versuch erneut exportieren oder sein Protokoll oder PDF archivieren.
  no_reason:
    message: Zum Zurückziehen gehört ein Grund.
    fix: Zum Beispiel --reason "alter Entwurf" schreiben.
  no_erasure_reason:
    message: Zum Löschen gehört ein Grund.
    fix: Zum Beispiel --reason "auf Antrag" schreiben.
  erase_what:
    message: Was gelöscht werden soll, muss auf genau eine Weise angegeben sein.
    fix: Eine Kennung, --author NAME oder --before DATUM angeben.
  no_day:
    message: „{typed}“ ist kein Datum.
    fix: Möglich sind 2024, 2024-05 oder 2024-05-17.
  several_authors:
    message: "„{typed}“ passt auf mehrere Personen: {names}. Es wurde nichts gelöscht."
    fix: Den vollständigen Namen angeben oder eine Kennung aus `labreport archive list --author NAME`.
  not_confirmed:
    message: Es wurde nichts gelöscht.
    fix: Mit j antworten oder --yes angeben.
  changed_meanwhile:
    message: Ein anderes Programm hat diese Einträge inzwischen geändert. Es wurde nichts gelöscht.
    fix: Den Befehl wiederholen.
  erase_damaged:
    message: Dieser archivierte Versuch ist beschädigt ({file}). Es wurde nichts geändert.
    fix: Ihn zuerst aus einer Sicherung wiederherstellen oder mit `labreport archive erase {id} --all --reason …` samt Messwerten löschen.
  not_separable:
    message: Die Messwerte dieses Versuchs lassen sich nicht als eigenes Protokoll schreiben. Es wurde nichts geändert.
    fix: "`labreport archive erase {id} --all --reason …` löscht ihn samt Messwerten."
  not_anonymous:
    message: Die Messwerte dieses Versuchs lassen sich nicht als Protokoll ohne Namen schreiben. Es wurde keine Datei geschrieben.
    fix: Eine Kopie der Quelldateien weitergeben, aus der die Namen von Hand entfernt sind.
  not_deleted:
    message: Ein Löschvorgang ist nicht abgeschlossen, weil sich alte Dateien nicht löschen ließen ({cause}).
    fix: Programme schließen, in denen sie geöffnet sind, oder das Recht zum Löschen einholen. Dann den Befehl wiederholen.
  erase_link:
    message: Dies ist eine Verknüpfung mit einem anderen Ordner, den das Löschen nicht erfassen würde. Es wurde nichts gelöscht.
    fix: Jenen Ordner an die Stelle der Verknüpfung verschieben.
  was_erased:
    message: Dieser Versuch wurde aus dem Archiv gelöscht (Eintrag {id}) und nicht wieder aufgenommen.
    fix: Soll er mit allem Gelöschten zurückkehren, --yes angeben.
  nothing_left:
    message: Der Eintrag {id} wurde samt Messwerten gelöscht; es gibt nichts zu exportieren.
    fix: "`labreport archive list` zeigt die übrigen Einträge."
  replaces_or_not:
    message: --replaces und --no-replace schließen einander aus.
    fix: Nur eines von beiden angeben.
  busy:
    message: Ein anderes Programm schreibt seit {seconds} Sekunden in dieses Archiv.
    fix: Erneut versuchen, sobald es fertig ist.
  nothing:
    message: Es wurde kein Protokoll und kein PDF von labreport gefunden.
    fix: Ordner und ZIP-Dateien werden samt Unterordnern nach .yaml-, .yml-, .pdf- und .eln-Dateien durchsucht.
  unknown_id:
    message: Kein Versuch hat die Kennung „{id}“.
    fix: "`labreport archive list` zeigt die Kennungen. Die ersten vier Zeichen genügen."
  ambiguous_id:
    message: "„{id}“ passt auf mehrere Versuche: {ids}."
    fix: Die ganze Kennung oder den Ordnernamen des Versuchs angeben.
  replaces_several:
    message: Nur ein Versuch auf einmal kann einen Eintrag berichtigen.
    fix: Ein einzelnes Protokoll oder PDF angeben.
  replaces_late:
    message: Dieser Versuch ist schon als {id} archiviert, und Einträge ändern sich nie.
    fix: Die Berichtigung im Protokoll vermerken (ein Kommentar genügt), dann erneut mit --replaces archivieren.
  no_date:
    message: „{typed}“ ist weder ein Datum noch ein Zeitraum.
    fix: Möglich sind 2024, 2024-05, 2024-05-17 oder ein Bereich wie 2019..2024.
  unknown_pump:
    message: Kein archivierter Versuch hat eine Pumpe „{pump}“.
    fix: "Das Archiv kennt: {pumps}."
  no_curve:
    message: Keiner der gewählten Versuche enthält eine brauchbare Kennlinie von {pump} allein.
    fix: Ein Trend braucht Versuche mit Datum, in denen die Pumpe fehlerfrei im Einzelbetrieb lief.
  all_apart:
    message: Jede gewählte Kennlinie von {pump} weicht vom übrigen Kurs ab.
    fix: Mehr Versuche wählen; der Trend nennt dann die unberücksichtigten.
  note_text:
    message: Ein Eintrag im Logbuch braucht einen Text von höchstens {most} Zeichen.
    fix: Zum Beispiel "Neues Laufrad" schreiben.
  note_kind:
    message: „{typed}“ ist keine Art von Eintrag.
    fix: Möglich ist {kinds}.
  note_date:
    message: „{typed}“ bezeichnet keinen Tag.
    fix: Möglich sind 2024-05-17 oder 17.05.2024.
  note_damaged:
    message: Dieser Eintrag des Logbuchs fehlt oder ist beschädigt.
    fix: "`labreport archive add` mit einer Sicherung des Archivs stellt ihn wieder her."
  unknown_speed:
    message: Die Pumpe wurde bei der Drehzahl „{typed}“ nicht im Einzelbetrieb gemessen.
    fix: "Gemessene Drehzahlen: {speeds}."
  no_flow:
    message: „{typed}“ ist kein Volumenstrom mit bekannter Einheit.
    fix: Zum Beispiel --flow "40 l/min" schreiben.
  flow_not_covered:
    message: Keine Messung schließt den Volumenstrom „{typed}“ ein, und ein Trend extrapoliert nicht.
    fix: Ohne --flow wird einer inmitten der Messwerte gewählt.
  suffix:
    message: Der Dateiname muss auf {suffixes} enden.
    fix: Nach -o einen solchen Namen angeben.
  inside:
    message: Dies liegt im Archiv, das nur Versuche aufnimmt.
    fix: Nach -o einen Ort außerhalb angeben.
readme: |
  ARCHIV DER PUMPENVERSUCHE

  Diesen Ordner hat labreport geschrieben; lesen lässt er sich auch ohne.

  campaigns/ enthält einen Ordner je Versuch (eine Gruppe, ein Prüfstand, ein
  Tag), benannt nach Datum, Prüfstand, Gruppe und Kennung. Jeder ist ein
  BagIt-Paket (RFC 8493):

    data/report.pdf       der Laborbericht; diesen zuerst lesen
    data/sources/         das Protokoll (YAML-Text) und seine Dateien im Original
    data/renamed/         Quellen, deren Namen nicht jeder Rechner zulässt
    data/results.json     die Ergebnisse in m³/s, Pa, m, W und 1/min; "dp" ist
                          die Druckerhöhung, "u_…" eine Standardunsicherheit,
                          "U_…" die erweiterte für 95 %
    data/campaign.json    Datum, Prüfstand, Gruppe, Pumpen, die ursprünglichen
                          Pfade der Quellen und die Version dieses Formats
    *.txt                 Beschreibung und SHA-256-Prüfsummen des Pakets

  Einträge ändern sich nie. Eine Berichtigung ist ein neuer Eintrag, der den
  alten in campaign.json unter "replaces" nennt. Ein Eintrag mit einer Datei in
  withdrawn/ zählt nicht mehr und berichtigt nichts; die Datei nennt den Grund.

  Die einzige Ausnahme ist das Löschen. Ein Ordner mit "without-names" im Namen
  enthält nur noch Prüfstand, Datum und Messwerte; einer, der mit "erased"
  beginnt, auch diese nicht. Seine campaign.json nennt Zeitpunkt und Grund.

  logbook/ enthält je Reparatur, Kalibrierung oder Vermerk eine Datei mit Datum
  und Text. Ist darin "rig" oder "pump" leer, gilt der Eintrag für alle.

  register-sha256.txt führt alle Einträge auf, damit ein Verlust auffällt.
  Prüfen lässt sich das Archiv mit `labreport archive verify`, mit jedem
  BagIt-Prüfprogramm oder mit

    sha256sum -c register-sha256.txt                          (hier)
    sha256sum -c tagmanifest-sha256.txt manifest-sha256.txt   (in jedem Paket)

  Hier nichts bearbeiten. Zum Sichern den ganzen Ordner kopieren.
