credited: "{caption} (Quelle: {source})"
rig_photo: Ansicht des Prüfstands
see_photos: Zum Aufbau siehe auch {figures}.
list: „labreport placeholders PROTOKOLL“ listet alle auf, die es gibt.
placeholder:
  message: Den Platzhalter {typed} gibt es nicht.
  fix: "{list}"
absent:
  message: Für {typed} ergibt dieses Protokoll keinen Wert.
  fix: Die Messung ergänzen oder den Satz ändern. {list}
reference:
  message: Der Verweis {typed} führt ins Leere.
  fix: "{list}"
not_printed:
  message: Der Verweis {typed} führt zu einem Abschnitt, den der Bericht nicht druckt.
  fix: Den Abschnitt unter report.sections aufnehmen oder den Satz ändern.
citation:
  message: Die Quelle {typed} steht nicht unter „sources“ (dort gibt es {count}).
  fix: Die Quelle dort eintragen und mit ihrer Nummer zitieren, etwa [@1] oder [@1, S. 12].
ambiguous:
  message: "{typed} passt auf mehrere Quellen."
  fix: Mit der Nummer zitieren, etwa [@1].
formula:
  message: Die Formel „{typed}“ lässt sich nicht setzen ({detail}).
  fix: 'Klammern und Befehle prüfen, etwa $\Delta p = \rho \cdot g \cdot H$. Ein Dollarzeichen im Text schreibt man \$.'
long_formula:
  message: Die Formel „{typed}“ ist zu lang oder zu tief verschachtelt.
  fix: Auf mehrere Formeln aufteilen.
too_long:
  message: Ihr Text ist zu lang für den Druck. Insgesamt darf er etwa {parts} Tabellenzellen und Absätze oder {characters} Zeichen haben.
  fix: Kürzen Sie ihn oder die Tabelle, die hier beginnt. Leere Zellen zählen mit.
