title: Grundlagen
shared: Betrifft das mehrere Pumpen, ist die Differenz ihre Summe. Nur bei baugleichen Pumpen lässt sie sich durch deren Anzahl teilen.
curve:
  title: Pumpenkennlinie
  head: 'Die Kennlinie einer Kreiselpumpe gibt an, welche Druckerhöhung Δ*p* die Pumpe bei fester Drehzahl und dem Volumenstrom {V} erreicht. Als Höhe einer Säule des Fördermediums ausgedrückt, ist das die Förderhöhe:'
  volume: 'Beim Auslitern folgt der Volumenstrom aus dem Volumen *V* und der Zeit *t*; mehrere Zeiten werden gemittelt:'
  gauges: 'Aus den Drücken am Eintritt und am Austritt folgt die Druckerhöhung. Höhenunterschied und Geschwindigkeiten gehen ein, soweit sie bekannt sind:'
  fit: >-
    An die Messpunkte wird nach der Methode der kleinsten Quadrate die einfachste Gleichung angepasst, die sie
    beschreibt; gibt es keine, dient ein Spline als Kennlinie. Wiederholte Ablesungen derselben Einstellung zählen
    als ein Messpunkt. Fällt die Kurve mit dem Volumenstrom, wird sie über die Messpunkte hinaus fortgesetzt; solche
    Werte sind extrapoliert. Die wahre Kennlinie muss der Ausgleichskurve nicht folgen. Sie wird als Parabel mit
    einer unbekannten Abweichung angesetzt, die glatt verlaufen oder einen Knick haben kann (Gauß-Prozess). Wie groß
    diese Abweichung sein kann, ergibt sich aus den Messpunkten. Soweit sie über den Beitrag der Streuung
    hinausgeht, ist sie eine weitere Quelle der Unsicherheit.
system:
  title: Anlagenkennlinie und Betriebspunkt
  loss: Bei turbulenter Strömung wächst der Verlust in Rohren und Armaturen näherungsweise mit dem Quadrat des Volumenstroms.
  static: Hinzu kommt ein statischer Anteil {Δp}~stat~ aus Höhen- und Druckunterschied, der nicht vom Volumenstrom abhängt.
  pair: 'Ein gemessener Anlagenpunkt ({V}~1~, {Δp}~1~) legt daher die Anlagenkonstante *x* fest:'
  flow: Zu jedem anderen {Δp}~2~ gehört dann der Volumenstrom
  fit: 'Ist der statische Anteil nicht bekannt, folgt er zusammen mit der Konstante aus *N* Anlagenpunkten. Über dem Quadrat des Volumenstroms ist {Δp} eine Gerade, die nach der Methode der kleinsten Quadrate angepasst wird:'
  mean: 'Bei *N* Anlagenpunkten werden die Volumenströme bei gleichem {Δp} gemittelt. Die Konstante dieser mittleren Kennlinie ist nicht das Mittel der Konstanten, und die Kennlinie muss durch keinen der Anlagenpunkte gehen:'
  operating: 'Der Betriebspunkt stellt sich dort ein, wo die Pumpe gerade das {Δp} liefert, das die Anlage verlangt: im Schnittpunkt beider Kennlinien[[ ({figure})]]. Drosseln macht die Anlagenkennlinie steiler und verschiebt ihn auf der Pumpenkennlinie zu kleinerem Volumenstrom.'
parallel:
  title: Parallelschaltung
  sum: 'Parallel geschaltete Pumpen arbeiten gegen dasselbe {Δp}, und ihre Volumenströme addieren sich[[ ({figure})]]. Weil die Verluste der Anlage mitwachsen, steigt der Volumenstrom im Betriebspunkt weniger als die Summe vermuten lässt. Für *z* Pumpen gilt bei gleichem {Δp}:'
  weaker: 'Übersteigt das gemeinsame {Δp} den höchsten Wert, den die schwächere Pumpe erreicht, wird sie ohne Rückschlagventil rückwärts durchströmt[[ ({figure})]]. Ihre Rückflusskennlinie ist der gemeinsame Volumenstrom abzüglich dessen der übrigen Pumpen, bei gleichem {Δp}:'
  law: 'Wie stark sich eine Pumpe dem Rückfluss widersetzt, zeigt ihre Einzelkennlinie nicht. Veröffentlichte Vierquadranten-Kennlinien folgen diesem Ansatz, mit {Δp}~0~ bei Nullförderung, dem Volumenstrom {V}~max~ bei {Δp} = 0 und *k*~R~ zwischen 1,1 und 2,4. Die Vorhersage rechnet mit *k*~R~ = {k} und lässt {low} bis {high} zu:'
series:
  title: Reihenschaltung
  sum: 'Durch Pumpen in Reihe fließt derselbe Volumenstrom, und ihre {Δp}-Werte addieren sich[[ ({figure})]]. Für *z* Pumpen gilt bei gleichem Volumenstrom:'
  weaker: 'Wird durch die schwächere Pumpe mehr gedrückt, als sie allein bei {Δp} = 0 fördert, wirkt sie als Widerstand[[ ({figure})]]. Ihre Widerstandskennlinie ist das gemeinsame {Δp} abzüglich dessen der übrigen Pumpen, bei gleichem Volumenstrom:'
implied:
  title: Zurückgerechnete Einzelkennlinie
  text: 'Bei *z* gleichen Pumpen gleicher Drehzahl entfällt auf jede derselbe Anteil, in Parallelschaltung vom Volumenstrom und in Reihenschaltung vom {Δp}:'
affinity:
  title: Affinitätsgesetze
  laws: 'Ändert sich die Drehzahl von *n* auf *n*′, geht jeder Punkt der Kennlinie in einen entsprechenden Punkt über:'
  range: Entsprechende Punkte liegen auf Parabeln durch den Ursprung[[ ({figure})]]. Die Umrechnung ist eine Näherung, die bis zu einer Drehzahländerung von etwa 20 bis 25 % als verlässlich gilt.
uncertainty:
  title: Messunsicherheit
  limit: Innerhalb der Fehlergrenzen ±*a* eines Messgeräts gilt jede Abweichung als gleich wahrscheinlich (Rechteckverteilung). Ist eine Auflösung angegeben, zählt sie als weitere Fehlergrenze von einem halben Schritt. Die Standardunsicherheit ist jeweils
  combined: 'Jede Quelle wird durch die ganze Auswertung verfolgt und liefert einen Beitrag *u*~i~ zum Ergebnis. Unabhängige Beiträge addieren sich quadratisch. Der Erweiterungsfaktor *k* für 95 % folgt aus der Student-Verteilung mit den effektiven Freiheitsgraden (Welch–Satterthwaite) und beträgt mindestens 2:'
