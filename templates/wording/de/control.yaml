title: {modes: Geregelter Betrieb, speed: Drehzahlregelung, both: Drossel- und Drehzahlregelung}
mode: {fixed: Festdrehzahl, constant_dp: Konstantdruck, proportional_dp: Proportionaldruck, speed: Drehzahlregelung}
# Subscripts: throttled, speed-controlled, similar point, predicted.
index: {t: Dr, s: reg, a: ähn, p: vor}
column: {mode: Regelungsart}
symbol:
  knee: Volumenstrom am Knick einer Regelkennlinie
  slope: Steigung der Regelgeraden
  saved_power: Durch Drehzahlregelung eingesparte Leistung
  saved: Durch Drehzahlregelung eingesparte Energie
task:
  modes: die Regelkennlinie der geregelten Pumpe und ihr Übergang in die Grenzkennlinie
  measured: die Leistung, die eine Drehzahlregelung gegenüber dem Drosseln einspart
  profile: der Energiebedarf über das Lastprofil bei Drossel- und bei Drehzahlregelung
procedure: Die Drossel blieb {within} offen; der Volumenstrom wurde über die Drehzahl eingestellt.
blank:
  constant_dp: "{name} ein, Konstantdruck (Δp-c), Sollwert: ________"
  proportional_dp: "{name} ein, Proportionaldruck (Δp-v), Sollwert: ________"
  speed: "{name} ein, Drossel ganz geöffnet"
  rows: Drehzahl schrittweise ändern
modes:
  constant_dp: In {run} hält der Regler {Δp} = {dp}.
  proportional_dp: In {run} hebt der Regler {Δp} entlang einer Geraden an, ausgehend von {dp} bei Nullförderung.
  knee: Die Pumpe erreicht ihre Grenzkennlinie bei {V}~K~ = {flow} und {Δp} = {dp}.
  no_knee: Im Messbereich erreicht die Pumpe ihre Grenzkennlinie nicht.
  table: "{table} vergleicht die Betriebsarten."
  caption: Die Regelungsarten im Vergleich
  note: Index {index} bezeichnet den Betriebspunkt, für den auch die Leistungen gelten.
power:
  electrical_power: "*P* ist die elektrische Leistung, gedrosselt ({t}) und drehzahlgeregelt ({s})."
  shaft_power: "*P* ist die Wellenleistung, gedrosselt ({t}) und drehzahlgeregelt ({s})."
measured:
  rows: Die Messpunkte von {run} liegen auf der Anlagenkennlinie, jeder bei seiner eigenen Drehzahl.
  rows_static: Die Messpunkte von {run} liegen auf der Anlagenkennlinie, jeder bei seiner eigenen Drehzahl; ihr statischer Anteil beträgt {static}.
  table: "{table} stellt sie der gedrosselten Pumpe ({other}) gegenüber."
  saving: Die größte Einsparung durch Drehzahlregelung beträgt {within} {saved}, bei {flow}.
  caption: Gemessene Drehzahlregelung im Vergleich zum Drosseln ({run})
  note: Index {p} bezeichnet die Vorhersage aus der gedrosselten Pumpe nach den Affinitätsgesetzen. Sie lässt außer Acht, dass Motor und Umrichter bei kleiner Drehzahl an Wirkungsgrad verlieren.
profile:
  table: "{table} nennt für jeden Volumenstrom des Lastprofils Drehzahl und Leistungen, vorhergesagt aus {run}[[ nach {formula}]]."
  system: Die Anlagenkennlinie stammt aus {run}.
  static: Wegen des statischen Anteils von {static} gilt das kubische Gesetz nicht. Bei {flow} nimmt die drehzahlgeregelte Pumpe {power} auf, nach dem kubischen Gesetz wären es {cube}.
  no_static: Die Anlage hat keinen nennenswerten statischen Anteil, daher sinkt die Leistung annähernd mit der dritten Potenz des Volumenstroms.
  caption: Drossel- und Drehzahlregelung über das Lastprofil ({run})
  note: "*P*~cub~ ergäbe sich nach dem kubischen Gesetz aus dem Betriebspunkt bei offener Drossel."
  incomplete: Die Energie wird nicht summiert, weil für einen Volumenstrom des Lastprofils die Leistung fehlt[[ ({section})]].
  energy: In {hours} nimmt die Pumpe gedrosselt {throttled} auf, drehzahlgeregelt {controlled}.
  saving: Über das Lastprofil spart die Drehzahlregelung voraussichtlich {saved} oder {share} ({run}).
  extrapolated: Über das Lastprofil spart die Drehzahlregelung voraussichtlich {saved} oder {share} ({run}, teilweise extrapoliert).
  cost: Bei {price} je kWh sinken die Kosten von {throttled} auf {controlled}, also um {saved}.
  losses:
    electrical_power: Die Verluste eines Frequenzumrichters und der geringere Motorwirkungsgrad bei Teillast sind nicht enthalten; sie mindern die Einsparung.
    shaft_power: Diese Werte gelten an der Welle, ohne die Verluste von Motor und Frequenzumrichter.
theory:
  constant: "Eine geregelte Umwälzpumpe stellt ihre Drehzahl selbst ein. Bei Konstantdruck (Δp-c) hält sie ihren Sollwert bei jedem Volumenstrom:"
  both: "Eine geregelte Umwälzpumpe stellt ihre Drehzahl selbst ein. Bei Konstantdruck (Δp-c) hält sie ihren Sollwert (*m* = 0). Bei Proportionaldruck (Δp-v) steigt der Sollwert mit dem Volumenstrom, weil dann auch die Rohrverluste steigen:"
  limit: Am Knick erreicht die Pumpe ihre höchste Drehzahl oder Leistung und folgt von dort an der fallenden Grenzkennlinie. Da jeder Punkt seine eigene Drehzahl hat, gelten die Affinitätsgesetze nicht für die Kennlinie als Ganzes.
  speed: "Eine Drossel verschiebt den Betriebspunkt auf der Pumpenkennlinie und baut den überschüssigen Druck ungenutzt ab. Die Drehzahlregelung verschiebt ihn auf der Anlagenkennlinie. Die Ursprungsparabel durch den gewünschten Punkt schneidet die Pumpenkennlinie im ähnlichen Punkt ({a}), der denselben Wirkungsgrad hat:"
  cube: "Nur ohne statischen Anteil ist die Anlagenkennlinie selbst diese Parabel, und nur dann sinkt die Leistung mit der dritten Potenz des Volumenstroms (kubisches Gesetz). Mit statischer Förderhöhe muss die Pumpe schneller laufen und spart weniger. Die Einsparung gegenüber dem Drosseln beträgt:"
calculation:
  knee: "Die Regelgerade von {run} am Knick, bei {flow}[[, nach {formula}]]:"
  last: "Die Regelgerade von {run} beim größten Volumenstrom, {flow}[[, nach {formula}]]:"
  speed: "Bei {flow} verlangt die Anlage {dp}. Die Ursprungsparabel durch diesen Punkt schneidet die Kennlinie von {run} bei {V}~{a}~ = {similar}. Daraus folgt[[ nach {formula}]]:"
  energy: "Die über das Lastprofil eingesparte Energie[[ nach {formula}]]:"
  row: "Die eingesparte Leistung in Zeile {row} von {run}[[ nach {formula}]]:"
chart:
  throttled: Gedrosselt
  controlled: Drehzahlgeregelt, gemessen
  slowed: Drehzahlgeregelt, vorhergesagt
  cube: Kubisches Gesetz
  loads: Lastprofil
  caption:
    control-modes: Regelungsarten {of} ({runs})
    speed-control: Drehzahlregelung {of} ({runs})
    energy: Drossel- und Drehzahlregelung {of} über das Lastprofil ({runs})
finding:
  constant_dp: "{symbol} bleibt bei steigendem Volumenstrom gleich. Die Kennlinie wird als die einer auf Konstantdruck (Δp-c) geregelten Pumpe ausgewertet."
  proportional_dp: "{symbol} steigt geradlinig mit dem Volumenstrom. Die Kennlinie wird als die einer auf Proportionaldruck (Δp-v) geregelten Pumpe ausgewertet."
  shape_remedy: Trifft das zu, `control` auf {mode} setzen. Lief die Pumpe mit fester Drehzahl, die Messwerte prüfen oder unter `fit` einen Ansatz wählen.
  too_large: Die Pumpe erreicht den Volumenstrom {flow} des Lastprofils nicht. Bei offener Drossel fördert sie {largest}.
  too_large_remedy: Volumenstrom und Einheit in `evaluation.duty` prüfen; stimmen sie, ist eine schnellere oder größere Pumpe nötig.
  no_flow: Die Pumpe erreicht den Volumenstrom {flow} des Lastprofils nicht, da sie in dieser Anlage keinen Betriebspunkt hat.
  no_flow_remedy: "`system` prüfen."
  no_rise: Der Volumenstrom {flow} des Lastprofils lässt sich nicht über die Drehzahl einstellen, da er schon ohne Pumpe durch die Anlage fließt.
  no_rise_remedy: Den Volumenstrom in `evaluation.duty` und das Vorzeichen von `system.static` prüfen.
  no_power: Für den Volumenstrom {flow} des Lastprofils ist die Leistung unbekannt, da er oder sein ähnlicher Punkt zu weit von den Messwerten der Leistung entfernt liegt.
  no_power_remedy: Die Leistung über einen größeren Bereich messen oder den Volumenstrom in `evaluation.duty` ändern.
  slow: Für {flow} wird die Drehzahl auf {share} gesenkt. Unter {limit} sind die Affinitätsgesetze weniger verlässlich, und die wirkliche Leistung ist vermutlich höher.
  slow_remedy: Zur Prüfung der Vorhersage eine Messung ergänzen, bei der `control` auf speed steht.
  slow_compare: Zur Prüfung die Vorhersage mit der Leistung vergleichen, die Messung {id} bei diesem Volumenstrom ergibt.
  unused: Das Lastprofil wird nicht ausgewertet, da keine Einzelpumpe mit fester Drehzahl sowohl eine Leistungs- als auch eine Anlagenkennlinie hat.
  unused_remedy: Bei einer solchen Messung eine Spalte `electrical_power` oder `shaft_power` sowie `system` angeben.
