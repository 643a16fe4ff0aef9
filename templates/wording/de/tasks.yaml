given: Gegebene Werte
gravity: Rechnen Sie mit g = 9,81 m/s².
water: Für Wasser genügt ρ = 1000 kg/m³.
no_row: Zeile {number} ist noch leer.
no_rows: Hier ist noch nichts eingetragen.
waiting: Die Aufgaben werden geladen …
faulty: Solange das Protokoll Fehler enthält, kann nichts geprüft werden. Sie sind auf den anderen Reitern markiert.
never: In dieser Übung ermitteln Sie die Ergebnisse selbst. Das Diagramm zeigt deshalb nur Ihre Messpunkte.
planned: 'Der Plan sieht für diese Messung vor: {setting}.'
excluded: '{number} (ausgeschlossen)'
hint: Hinweis
answer: Ergebnis mit Einheit
unit: Tragen Sie eine Zahl mit ihrer Einheit ein. Jede passende Einheit ist erlaubt, zum Beispiel {unit}.
text: Ihr Text
least_words: Mindestens {least} Wörter.
working: Rechenweg (freiwillig)
working_required: Rechenweg (verlangt)
working_text: Rechenweg als Text
working_hint: Tippen Sie die Schritte ein, oder fügen Sie ein Foto Ihres Blatts hinzu. Eine Formel zwischen zwei $-Zeichen wird im Bericht gesetzt.
photo: 'Foto des Rechenwegs: {name}'
spare: Antwort zu „{id}“
spare_hint: Die Übung hat keine Aufgabe dieses Namens. Kopieren Sie, was Sie noch brauchen, und entfernen Sie dann die Antwort, damit der Bericht erstellt werden kann.
spare_remove: Diese Antwort entfernen
