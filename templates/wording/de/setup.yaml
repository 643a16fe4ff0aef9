title: Versuchsaufbau
rig: Der Prüfstand
named_rig: Der Prüfstand „{name}“
parts:
  one: '{rig} enthält die Pumpe {pumps}.'
  other: '{rig} enthält die Pumpen {pumps}.'
unnamed: Das Protokoll bezeichnet die untersuchte Pumpe nicht näher.
valves:
  one: Zum Umschalten dient die Absperrarmatur {valves}.
  other: Zum Umschalten dienen die Absperrarmaturen {valves}.
schematic: '{figures} zeigt das Anlagenschema.'
plain:
  one: '{figures} zeigt das Prinzip der Messung, nicht die tatsächliche Verrohrung.'
  other: '{figures} zeigen das Prinzip der Messungen, nicht die tatsächliche Verrohrung.'
pumps:
  see: Die Pumpendaten stehen in {table}.
  caption: Pumpen
instruments:
  see: '{table} nennt die Messgeräte.'
  caption: Messgeräte
fluid:
  name: 'Fördermedium: {name}.'
  given: Gerechnet wird mit der Dichte *ρ* = {density}.
  water: Gerechnet wird mit der Dichte von Wasser bei {temperature}, *ρ* = {density}.
  assumed: Für die Auswertung wird die Dichte von Wasser bei {temperature} angenommen, *ρ* = {density}.
  dry_air: Als ideales Gas hat trockene Luft bei {temperature} und {pressure} die Dichte *ρ* = {density}.
  moist_air: Als ideales Gas hat Luft bei {temperature}, {pressure} und {humidity} relativer Feuchte die Dichte *ρ* = {density}.
  assumed_temperature: Diese Temperatur ist angenommen.
  per_row: Wo zu einem Messpunkt die Temperatur notiert ist, gilt die Dichte bei dieser Temperatur.
taps:
  inlet_diameter: An der Eintrittsmessstelle beträgt der Innendurchmesser {value}.
  outlet_diameter: An der Austrittsmessstelle beträgt der Innendurchmesser {value}.
  height: Die Höhe der Austritts- über der Eintrittsmessstelle beträgt {value}.
same_as: baugleich mit {pump}
check_valve: mit Rückschlagventil
impeller: Laufrad ⌀ {diameter}
number: Nr. {number}
range: '{low} bis {high}'
class: Klasse
column:
  pump: Pumpe
  make: Hersteller
  type: Typ
  number: Nummer
  speeds: Drehzahl
  remarks: Bemerkung
  quantity: Messgröße
  instrument: Gerät
  range: Messbereich
  resolution: Auflösung
  accuracy: Genauigkeit
