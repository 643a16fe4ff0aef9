title: Saugverhalten und NPSH
sheet: Saugversuch ({run})
procedure: Im Saugversuch wurde der Eintrittsdruck bei gleichbleibendem Volumenstrom schrittweise abgesenkt.
procedure_falling: Im Saugversuch wurde der Eintrittsdruck schrittweise abgesenkt und bei jedem Schritt der Volumenstrom abgelesen.
no_result: Da der Volumenstrom nicht gehalten wurde und keine Pumpenkennlinie zum Versuch passt, zeigt dieser nicht, wo die Kavitation beginnt ({run}).
over_flow:
  caption: NPSH3 über dem Volumenstrom
  shows: "Zusammen ergeben die Saugversuche NPSH3 über dem Volumenstrom[[ ({table})]][[, dargestellt in {figures}]]."
  enough: Bei diesen Volumenströmen liegt der vorhandene NPSH-Wert um mindestens {margin} über NPSH3; am knappsten ist es bei {flow}.
  short: Bei {flow} liegt der vorhandene NPSH-Wert um {margin} unter NPSH3; die Pumpe kavitiert dort.
span: "{low} bis {high}"
index: {atm: amb, vapour: D, required: erf, reference: ref}
symbol:
  npsh: Vorhandene Haltedruckhöhe (Net Positive Suction Head)
  required: Erforderlicher NPSH-Wert nach Datenblatt
  npsh3: NPSH-Wert bei 3 % Förderhöhenabfall
  reference: Förderhöhe beim höchsten NPSH-Wert eines Saugversuchs
  thoma: Thoma-Zahl
  curve: Kavitationsfreie Förderhöhe im Saugversuch
  drop: Förderhöhenabfall
  p_atm: Luftdruck
  p_vapour: Dampfdruck
  inlet_height: Höhe des Eintrittsmanometers über der Welle
task:
  test_falling: die Förderhöhe über dem NPSH-Wert und daraus NPSH3
  npsh: der vorhandene NPSH-Wert an jedem Messpunkt
  margin: der vorhandene NPSH-Wert an jedem Messpunkt und seine Reserve gegenüber dem Datenblatt
  test: die Förderhöhe über dem NPSH-Wert bei gleichbleibendem Volumenstrom und daraus NPSH3
summary:
  npsh3: Der Saugversuch bei {flow} ergibt NPSH3 = {npsh3} ({run}).
  no_drop: Im Saugversuch bei {flow} fällt die Förderhöhe nicht um 3 % ab; NPSH3 liegt also unter {lowest} ({run}).
  short: Der vorhandene NPSH-Wert unterschreitet {within} den erforderlichen; die Pumpe kann kavitieren.
  enough: Im Bereich des Datenblatts liegt der vorhandene NPSH-Wert {within} um mindestens {margin} über dem erforderlichen.
conditions:
  lead: "Der NPSH-Wert folgt[[ nach {formula}]] aus dem Eintrittsdruck."
  barometer: Der Luftdruck betrug {p_atm} = {value}.
  assumed: Der Luftdruck wurde nicht notiert; angenommen ist {p_atm} = {value}.
  water: Der Dampfdruck ist der von Wasser bei {temperature}, {p_vapour} = {value}.
  vapour: Der Dampfdruck ist mit {p_vapour} = {value} angegeben.
  no_velocity: Ohne den Eintrittsdurchmesser fehlt die Geschwindigkeitshöhe; der NPSH-Wert fällt dadurch etwas zu klein aus.
  no_height: Das Eintrittsmanometer ist auf Wellenhöhe angenommen.
lowest: "{run}: Der kleinste vorhandene NPSH-Wert ist {npsh} bei {flow}[[ ({table})]]."
scaled: Die NPSH-Werte des Datenblatts sind näherungsweise mit dem Quadrat der Drehzahl von {before} auf {after} umgerechnet.
enough: Die Reserve gegenüber dem Datenblatt ist bei {flow} am kleinsten und beträgt dort {margin}.
marginal: Eine Reserve innerhalb ihrer Unsicherheit schließt Kavitation nicht aus.
short:
  one: Ein Messpunkt unterschreitet den erforderlichen Wert; die Pumpe kann dort kavitieren.
  other: "{count} Messpunkte unterschreiten den erforderlichen Wert; die Pumpe kann dort kavitieren."
shortfall: Bei {flow} fehlen {margin}.
shortfall_beyond: Bei {flow} fehlen mehr als {margin}.
unjudged:
  one: Ein Messpunkt wird nicht bewertet, weil das Datenblatt für seinen Volumenstrom keinen NPSH-Wert nennt.
  other: "{count} Messpunkte werden nicht bewertet, weil das Datenblatt für ihre Volumenströme keinen NPSH-Wert nennt."
caption: Vorhandener NPSH-Wert ({run})
column: {margin: Reserve, drop: Abfall, available: NPSH vorhanden}
note:
  curve: "Der Abfall bezieht sich auf {H_ref}: die Pumpenkennlinie beim Volumenstrom der Zeile, angeglichen an Zeile {row}."
  beyond: "{mark} Letzter Wert des Datenblatts; bei diesem größeren Volumenstrom braucht die Pumpe mehr."
  drop: "Der Abfall bezieht sich auf die Förderhöhe in Zeile {row}."
  corrected: Volumenstrom, NPSH-Wert und Förderhöhe sind auf die Drehzahl der Messung umgerechnet.
test:
  falling: "{run}: Im Saugversuch ändert sich der Volumenstrom von {first} auf {last}[[ ({table})]]."
  curve: Die Förderhöhe wird deshalb mit dem Wert {H_ref} der Pumpenkennlinie beim jeweiligen Volumenstrom verglichen.
  there: Dort beträgt der Volumenstrom {flow}, und es ist {H_ref} = {head}.
  caption: Förderhöhe und NPSH-Wert im Saugversuch ({run})
  reference: "{run}: Im Saugversuch bei {flow} beträgt die Förderhöhe beim höchsten NPSH-Wert {H_ref} = {head}[[ ({table})]]."
  npsh3: Bei NPSH3 = {npsh3} ist sie um 3 % abgefallen.
  no_drop: Sie fällt nirgends um 3 % ab; NPSH3 liegt also unter dem kleinsten Messwert von {lowest}.
  thoma: Die Thoma-Zahl ist *σ* = {value}.
  required: Das Datenblatt nennt für diesen Volumenstrom {required}.
uncertainty:
  curve: Ändert sich der Volumenstrom, gehen auch dessen Unsicherheit und die der Pumpenkennlinie in NPSH3 ein.
  npsh: Die Unsicherheit des NPSH-Werts stammt von den Messgeräten und der Rundung der Ablesungen. Der Luftdruck gilt als fehlerfrei.
  npsh3: >-
    Weil die Förderhöhe im Bogen abfällt, kann NPSH3 überall zwischen den beiden Messpunkten liegen, die den Abfall
    einschließen. Das ist in der Unsicherheit enthalten; kleinere Schritte nahe dem Abfall würden sie verringern.
calculation:
  npsh: "NPSH-Wert[[ nach {formula}]] für {run}, Zeile {row}:"
  margin: "Reserve gegenüber dem Datenblatt bei {flow}:"
  npsh3: "NPSH3[[ nach {formula}]] für {run}, zwischen den Zeilen {first} und {second}:"
  thoma: "Thoma-Zahl[[ nach {formula}]]:"
theory:
  curve: >-
    Sinkt im Saugversuch der Volumenstrom, steigt die Förderhöhe entlang der Pumpenkennlinie und verdeckt den Verlust durch
    Kavitation. Der Abfall *δ* wird dann auf die Förderhöhe {H_ref} der Kennlinie beim jeweiligen Volumenstrom bezogen. Bei
    NPSH3 erreicht er 3 %; interpoliert wird zwischen dem letzten Messpunkt davor (1) und dem ersten danach (2):
  title: Kavitation und NPSH
  npsh: >-
    Sinkt der Druck am Laufradeintritt bis auf den Dampfdruck, bilden sich Dampfblasen, die weiter stromab wieder
    zusammenfallen. Diese Kavitation mindert die Förderhöhe und greift das Laufrad an. Der NPSH-Wert (Haltedruckhöhe) gibt an,
    wie weit die Energiehöhe am Eintritt über der Dampfdruckhöhe liegt:
  terms: Darin sind {p_in} der Überdruck und {v_in} die Geschwindigkeit am Eintritt, {p_atm} der Luftdruck und {p_vapour} der Dampfdruck.
  height: Das Eintrittsmanometer sitzt um {z_in} über der Welle.
  water: Der Dampfdruck des Wassers folgt aus der Temperatur nach der Gleichung von Wagner und Pruß (1993).
  margin: >-
    Der vorhandene NPSH-Wert muss über dem Wert {NPSHr} liegen, den der Hersteller fordert; üblich ist eine Reserve von
    mindestens 0,5 m. Zwischen den Punkten des Datenblatts wird {NPSHr} linear interpoliert.
  test: >-
    Im Saugversuch wird der Eintrittsdruck bei gleichbleibendem Volumenstrom abgesenkt. NPSH3 ist der NPSH-Wert, bei dem die
    Förderhöhe um 3 % unter ihren Wert {H_ref} beim höchsten NPSH-Wert gefallen ist (DIN EN ISO 9906). Er wird zwischen dem
    letzten Messpunkt vor dem Abfall (1) und dem ersten danach (2) interpoliert:
  thoma: "Die Thoma-Zahl bezieht NPSH3 auf die Förderhöhe:"
chart:
  caption_tests: Vorhandener NPSH-Wert und NPSH3 über dem Volumenstrom ({runs})
  caption_npsh3: NPSH3 über dem Volumenstrom ({runs})
  test_curve: Förderhöhe über dem NPSH-Wert im Saugversuch mit veränderlichem Volumenstrom ({runs})
  curve: Pumpenkennlinie beim selben Volumenstrom
  available: Vorhandener NPSH-Wert
  required: Erforderlicher NPSH-Wert (Datenblatt)
  caption: Vorhandener NPSH-Wert ({runs})
  caption_sheet: Vorhandener und erforderlicher NPSH-Wert ({runs})
  test: Förderhöhe über dem NPSH-Wert im Saugversuch bei {flow} ({runs})
  reference: Förderhöhe beim höchsten NPSH-Wert
  limit: 3 % weniger
finding:
  below: Bei {flow} wurde die Pumpenkennlinie mit einem NPSH-Wert von {npsh} aufgenommen; der Saugversuch ergibt aber NPSH3 = {npsh3}.
  beyond: >-
    Der Volumenstrom des Saugversuchs ändert sich von {first} auf {flow} in Zeile {row} und liegt nicht ganz im bekannten
    Bereich der Pumpenkennlinie. Der Abfall bezieht sich auf eine extrapolierte Kennlinie.
  beyond_remedy: Die Pumpenkennlinie ist für alle Volumenströme des Versuchs aufzunehmen.
  risk: In Zeile {row} beträgt der vorhandene NPSH-Wert bei {flow} nur {npsh}; das Datenblatt fordert {required}.
  risk_beyond: In Zeile {row} beträgt der vorhandene NPSH-Wert bei {flow} nur {npsh}; das Datenblatt fordert schon bei kleinerem Volumenstrom {required}.
  risk_rows: Zu klein ist er in den Zeilen {rows}.
  risk_cause: Die Pumpe kann dort kavitieren und Förderhöhe verlieren.
  risk_cause_remedy: Mögliche Ursachen sind eine gedrosselte oder verstopfte Saugleitung oder ein niedriger Wasserstand.
  outlier: "Saugversuch, Zeile {row}: Die Förderhöhe von {head} liegt weit neben den übrigen Zeilen, die dort {expected} zulassen (Grenze ±{limit})."
  boiling: Zeile {row} ergibt einen absoluten Eintrittsdruck von {absolute}, also weniger als den Dampfdruck von {vapour}.
  boiling_remedy: Zu prüfen sind Vorzeichen und Einheit des Messwerts, der Luftdruck und die Temperatur.
  few:
    one: Der Saugversuch hat nur eine verwendbare Zeile; um den Abfall der Förderhöhe zu zeigen, braucht er mindestens {needed}.
    other: Der Saugversuch hat nur {count} verwendbare Zeilen; um den Abfall der Förderhöhe zu zeigen, braucht er mindestens {needed}.
  no_head: In Zeile {row} des Saugversuchs liefert die Pumpe keine Förderhöhe, obwohl der NPSH-Wert dort am höchsten ist.
  no_head_remedy: Vielleicht sind die Manometer vertauscht.
  flow: >-
    In Zeile {row} des Saugversuchs beträgt der Volumenstrom {flow}, zu Beginn aber {first}. Die Förderhöhe ändert
    sich auch mit dem Volumenstrom; das Ergebnis ist daher zweifelhaft.
  flow_remedy: Der Volumenstrom ist mit dem druckseitigen Ventil nachzuregeln, oder die Kennlinie dieser Pumpe bei derselben Drehzahl ist zusätzlich zu messen.
  recovers: >-
    In Zeile {row} des Saugversuchs ist die Förderhöhe um {drop} abgefallen, steigt bei kleinerem NPSH-Wert aber
    wieder an. NPSH3 ist an diesem ersten Abfall bestimmt und kann zu hoch sein.
  recovers_remedy: Die Zeile ist zu prüfen.
  barometer: Der Luftdruck ist nicht angegeben; der NPSH-Wert ist deshalb mit 1013,25 hPa berechnet. In 500 m Höhe über dem Meer wäre er damit um etwa 0,6 m zu groß.
  barometer_us: Der Luftdruck ist nicht angegeben; der NPSH-Wert ist deshalb mit 14,696 psi berechnet. In 1000 ft Höhe über dem Meer wäre er damit um etwa 1,2 ft zu groß.
  barometer_remedy: Der Luftdruck im Labor gehört unter `test.barometer`, zum Beispiel 965 hPa.
