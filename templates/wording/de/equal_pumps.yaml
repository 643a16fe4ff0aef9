title: Zurückgerechnete Einzelkennlinie von {pumps}
lead: Gleiche Pumpen teilen sich in Parallelschaltung den Volumenstrom und in Reihenschaltung das {Δp}. Daher lässt sich[[ nach {formula}]] die Kennlinie einer einzelnen Pumpe zurückrechnen[[ ({figure})]].
spread: Wo sich ihre Messbereiche überdecken, unterscheiden sich die Kennlinien aus den {runs} um höchstens {dp} (Grenze {limit}).
consistent: Im Rahmen von Unsicherheit und Toleranz stimmen die Messungen also untereinander überein.
inconsistent: Das ist mehr, als Unsicherheit und Toleranz erklären; die Messungen stimmen untereinander nicht überein.
no_basis: Eine Einzelkennlinie zum Vergleich liegt nicht vor.
run: aus Messung {id}
sheet: aus dem Datenblatt
basis: der Einzelkennlinie {source}
basis_scaled: der von {speed} umgerechneten Einzelkennlinie {source}
against: Gegenüber {basis} liegt die zurückgerechnete Kennlinie je Pumpe {gaps}.
above: bei {flow} um {dp} höher (Grenze {limit})
below: bei {flow} um {dp} tiefer (Grenze {limit})
insignificant: Unsicherheit und Toleranz reichen aus, um das zu erklären.
basis_suspect: Dass die Messungen zueinander passen, aber nicht zur Theorie, spricht gegen einzelne Ablesefehler und dafür, dass die zugrunde gelegte Einzelkennlinie hier nicht zutrifft.
cause:
  speed: 'Eine mögliche Ursache ist die Drehzahl: Die Umrechnung setzt voraus, dass die Pumpen bei jeder Last mit der angegebenen Drehzahl laufen. Ein stufengeschalteter Motor etwa wird unter Last langsamer, auf einer kleinen Stufe besonders.'
  steeper: Das würde beide Vorzeichen erklären, denn die Pumpe liefe bei kleinem Volumenstrom schneller und bei großem langsamer als angenommen.
  test: Belegen ließe sich das nur, indem man die Drehzahl bei jedem Messpunkt misst.
  other: Mögliche Ursachen sind Unterschiede zwischen den Pumpen, Verluste in den Verbindungsleitungen oder eine andere Drehzahl als angenommen. Die Messwerte erlauben keine Entscheidung.
alike: Im Rahmen von Unsicherheit und Toleranz sind die Einzelkennlinien von {pumps} nicht zu unterscheiden.
readings_agree: Die Ausgleichskurven liegen damit weiter auseinander als die Grenze; die Messpunkte selbst widersprechen der Vorhersage aber nicht.
