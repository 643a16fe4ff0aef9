# Messprotokoll. Hinter # steht ein Kommentar; eingerückt wird mit Leerzeichen. Leere Angaben entfallen.
#   labreport check protocol.yaml    prüft die Messwerte
#   labreport build protocol.yaml    schreibt den Bericht nach output/protocol.pdf
format: 1
language: de

report:
  title: Ermittlung von Pumpenkennlinien
  institution:
  course:
  group:
  authors: [Name 1, Name 2]
  date:  # Abgabe, TT.MM.JJJJ
  # Um den Bericht zu gestalten, entfernen Sie das # vor diesen Zeilen. Ein eigener Abschnitt, hier „safety“, bekommt seinen Text unter „text“.
  # length: short
  # sections: [cover, introduction, safety, setup, evaluation, discussion, conclusion, sheets, declaration]
  # titles: {safety: Sicherheit am Prüfstand, evaluation: Ergebnisse}

test:
  date:

units:  # gelten für alle Zahlen ohne Einheit
{% if rig %}
{% for name, unit in units.items() %}
  {{ name }}: {{ unit | yaml }}
{% endfor %}

rig: {{ rig | yaml }}

# Geplant ist, was der Prüfstand zulässt; nicht benötigte Messungen löschen.
# „points“: Wertepaar bei ganz geöffneter Drossel. „readings“: ein Wert je Drosselstellung, etwa [0,46, 0,45, 0,41].
# „labreport sheets protocol.yaml“ druckt die Messblätter dazu.
{% if has_raw_columns %}
# Die Einheit eines Rohwerts gehört in seinen Spaltenkopf, wie in „U in V“.
{% endif %}
measurements:
{{ planned -}}
{% else %}
  flow: l/min
  dp: bar

rig:
  pumps:
    P1:
      make:
      type:
  instruments:  # aus den Fehlergrenzen folgt die Messunsicherheit
    flow:
      accuracy:  # etwa 2 % oder 1 l/min
    dp:
      accuracy:  # etwa 0,01 bar

measurements:
  - id: 1
    title: Erfundene Beispielwerte, bitte ersetzen
    pumps: {P1: 2400}  # laufende Pumpe und Drehzahl in 1/min
    system:
      points:  # Drossel ganz geöffnet; ergibt die Anlagenkennlinie
        flow: [70]
        dp:   [0,11]
    readings:  # ein Wert je Drosselstellung; nach jedem Wert Komma und Leerzeichen
      flow: [0, 15, 30, 45, 60]
      dp:   [0,50, 0,48, 0,43, 0,34, 0,21]

  # Weitere Messungen folgen ebenso. Die Werte dürfen auch in einer Tabelle stehen:
  # - id: 2
  #   pumps: {P1: 2000}
  #   readings: messung2.xlsx

{% endif %}
{% raw %}
# Die Diskussion schreiben Sie selbst. Fragen als Anregung:
#   Wie verläuft die Pumpenkennlinie, und warum? Wo liegt der Betriebspunkt, und wodurch verschiebt er sich?
#   Was bringt eine zweite Pumpe an dieser Anlage, parallel oder in Reihe?
#   Welche Aussagen lassen die Messgeräte zu? Was würden Sie beim nächsten Mal anders machen?
# Zum Schreiben das # vor den folgenden Zeilen samt dem Leerzeichen dahinter entfernen:
# text:
#   discussion: |
#     Bei Nullförderung erreicht die Pumpe {{ 1.curve.shutoff_dp }} ({{ figure.single }}).
#   introduction: Warum die Pumpe vermessen wurde.
#   conclusion: Was die Ergebnisse bedeuten.
{% endraw %}
