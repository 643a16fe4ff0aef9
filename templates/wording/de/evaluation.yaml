title: Auswertung
method: Die Diagramme zeigen die Messpunkte als Symbole und die Ausgleichskurven als durchgezogene Linien; extrapolierte Abschnitte sind davon abgesetzt.
uncertainty: Angaben mit ± nennen die erweiterte Messunsicherheit ({section}).
single: Einzelbetrieb
shows_single: '{figure} zeigt die Kennlinien im Einzelbetrieb.'
shows_one: '{figure} zeigt das Ergebnis von {run}.'
expected: Eine gemessene Kennlinie liegt nicht vor. Die Vorhersage verwendet {origin}.
