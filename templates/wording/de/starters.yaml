head: |-
  # Messprotokoll. Prüfstand und Messwerte sind erfunden: Ersetzen Sie sie durch Ihre eigenen.
  # Hinter # steht ein Kommentar; eingerückt wird mit Leerzeichen. Leere Angaben entfallen.
  #   labreport sheets protocol.yaml   druckt leere Messblätter für den Prüfstand
  #   labreport check protocol.yaml    prüft die Messwerte
  #   labreport build protocol.yaml    schreibt den Bericht nach output/protocol.pdf
plan_head: |-
  # Versuchsplan mit Aufgaben. Prüfstand und Messwerte sind erfunden: Ersetzen Sie sie durch Ihre eigenen.
  # Geben Sie diese Datei nicht weiter: Sie enthält Ihre Messwerte und damit die Lösungen.
  #   labreport check protocol.yaml               zeigt jede Aufgabe mit ihrer Lösung
  #   labreport placeholders protocol.yaml        nennt die Werte, nach denen eine Aufgabe fragen kann
  #   labreport new gruppe --rig protocol.yaml    schreibt die Fassung zum Austeilen
  #   labreport serve protocol.yaml               stellt diese Fassung als Laborseite bereit
