measurements: Tragen Sie Ihre Messwerte zwischen die eckigen Klammern ein, einen je Einstellung und nach jedem Wert Komma und Leerzeichen, etwa [1,5, 2,5, 4].
exercise: Die Aufgaben aus dem Versuchsplan. Ändern Sie hier nichts.
answers: |-
  Ihre Antworten stehen hinter dem Doppelpunkt und einem Leerzeichen, eine Zahl stets mit ihrer Einheit. Hinter „working“ gehört der Rechenweg, als Text oder als Dateiname eines Fotos.
  Der Befehl „labreport check“ prüft die Werte anhand Ihrer eigenen Messwerte.
text: Für einen längeren Text setzen Sie | hinter den Doppelpunkt und schreiben darunter, um vier Leerzeichen eingerückt.
groups: "In der Tabelle {table} steht unter „{column}“ in jeder Zeile eines dieser Wörter: {names}."
