title: Vergleich mit dem Datenblatt
task: die Abweichung der gemessenen Kennlinie vom Datenblatt ({pumps})
summary:
  predicted: Die Vorhersage beruht {within} auf einem Datenblatt, von dem eine wirkliche Pumpe um einige Prozent abweichen kann.
  agrees: Die Messwerte stimmen {within} mit dem Datenblatt überein.
  partly: Die Messwerte stimmen {within} im Mittel mit dem Datenblatt überein, aber nicht bei jedem Volumenstrom.
  above: Die Messwerte liegen {within} im Mittel über der Kennlinie des Datenblatts.
  below: Die Messwerte liegen {within} im Mittel unter der Kennlinie des Datenblatts.
  near: Die Messwerte weichen {within} messbar vom Datenblatt ab, bleiben aber innerhalb der Toleranz.
setup:
  see: {one: "{tables} gibt die Kennlinie aus dem Datenblatt des Herstellers wieder.", other: "{tables} geben die Kennlinien aus den Datenblättern wieder."}
  caption: Datenblatt von {pumps}
duty:
  title: Vorhersage nach dem Datenblatt
  power: Für den vorhergesagten Betriebspunkt {within} ergibt das Datenblatt {values}.
  beyond: Dieser Punkt liegt außerhalb der Punkte des Datenblatts.
  npsh: Der erforderliche NPSH-Wert im vorhergesagten Betriebspunkt {within} beträgt {npsh}.
shows: Die Messwerte werden bei gleichem Volumenstrom mit der Kennlinie des Datenblatts verglichen[[ ({figure})]].
table: '{table} nennt die Differenzen für {run}.'
scaled: Die Kennlinie des Datenblatts ist[[ nach {formula}]] von {before} auf {after} umgerechnet.
no_overlap: Kein verwendbarer Messwert liegt im Volumenstrombereich des Datenblatts; ein Urteil entfällt daher.
deviations: Im Bereich des Datenblatts beträgt die Differenz im Mittel {mean} (Grenze {limit}); die größte ist {largest} bei {flow}.
limit: die in der Tabelle genannte Grenze
within: Keine der Differenzen übersteigt {limit}.
all_beyond: {one: "Sie übersteigt {limit}.", other: "Alle {count} Differenzen übersteigen {limit}."}
beyond:
  one: Eine der {all} Differenzen übersteigt {limit}.
  other: "{count} der {all} Differenzen übersteigen {limit}."
cause:
  below: >-
    Mögliche Ursachen sind eine niedrigere Drehzahl, Verschleiß, Luft im Wasser, Verluste zwischen Pumpe und Messstellen
    oder die Fertigungsstreuung.
  above: >-
    Mögliche Ursachen sind eine höhere Drehzahl, ein größeres Laufrad, ein Nullpunktfehler der Manometer oder die
    Fertigungsstreuung.
column: {measured: Gemessen, sheet: Datenblatt, deviation: Differenz}
caption: Messwerte und Datenblatt ({run})
note: Jede Differenz ist Messwert minus Datenblatt.
outside: "{mark} Außerhalb der Punkte des Datenblatts; nicht gewertet."
uncertainty: >-
  Ein Datenblatt nennt keine Unsicherheit; sie ist daher in keiner ±-Angabe enthalten. Eine wirkliche Pumpe kann um
  einige Prozent von ihrem Datenblatt abweichen, und mit ihr alles, was daraus vorhergesagt wird.
chart:
  caption: Gemessene Kennlinie und Datenblatt von {pump} ({runs})
  sheet: Datenblatt
  scaled: Datenblatt, auf die gemessene Drehzahl umgerechnet
