title: Auswertung
uncertainty: Angaben mit ± nennen die erweiterte Messunsicherheit[[ ({section})]].
single: Einzelbetrieb
expected: Eine gemessene Kennlinie liegt nicht vor. Die Vorhersage verwendet {origin}.
