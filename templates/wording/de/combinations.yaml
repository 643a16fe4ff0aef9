title: '{arrangement} von {pumps}'
shows:
  both: '{figure} stellt die Messwerte für {pumps} der Theorie gegenüber.'
  predicted: '{figure} zeigt die Vorhersage für {pumps}; Messwerte der Kennlinie liegen nicht vor.'
  measured: '{figure} zeigt das Ergebnis für {pumps}.'
no_basis: Eine theoretische Kennlinie lässt sich nicht angeben, weil für {pumps} keine verwendbare Einzelkennlinie vorliegt.
no_arrangement: Eine reine Parallel- oder Reihenschaltung ist nicht festgestellt; eine theoretische Kennlinie wird deshalb nicht berechnet.
basis:
  parallel: Die Theorie addiert nach {formula} die Volumenströme bei gleichem {Δp}. Sie verwendet {origins}.
  series: Die Theorie addiert nach {formula} die {Δp}-Werte bei gleichem Volumenstrom. Sie verwendet {origins}.
same: Ideale und vorhergesagte Kennlinie fallen hier praktisch zusammen.
ideal:
  parallel: Die ideale Kennlinie zählt eine Pumpe, die nicht mehr fördern kann, mit null. Die Vorhersage lässt dagegen Rückfluss zu; sie ist eine Schätzung allein aus den Einzelkennlinien.
  series: Die ideale Kennlinie zählt eine Pumpe, die keinen Druck mehr aufbaut, mit null. Die Vorhersage setzt deren Kennlinie dagegen ins Negative fort; sie ist eine Schätzung allein aus den Einzelkennlinien.
deviation: Die größte Abweichung der Messwerte von der Vorhersage beträgt {deviation} bei {flow}.
ideal_misses: Von der idealen Kennlinie weichen sie um bis zu {deviation} ab.
limit: sowohl die Messunsicherheit als auch die Toleranz der Vorhersage (mindestens {tolerance})
tolerance: die Toleranz der Vorhersage (mindestens {tolerance})
beyond: Bei {count} von {all} Messpunkten übersteigt die Abweichung {limit}.
within: Bei keinem Messpunkt übersteigt die Abweichung {limit}.
agrees: Messung und Vorhersage stimmen in diesem Rahmen überein.
agrees_mostly: Das sind zu wenige, um der Vorhersage zu widersprechen.
differs: Die Messung bestätigt die Vorhersage damit nicht.
see_implied: '{section} geht der Ursache nach.'
caption: Messung und Theorie im Vergleich ({run})
note: 'Abweichung: gemessen minus vorhergesagt.'
column:
  measured: '{Δp} gemessen'
  ideal: '{Δp} ideal'
  predicted: '{Δp} Vorhersage'
  deviation: Abweichung
points:
  see: '{table} vergleicht vorab die Betriebspunkte im gemeinsamen Betrieb mehrerer Pumpen. Die folgenden Abschnitte erläutern die Kennlinien, auf denen sie liegen.'
  caption: Betriebspunkte der Schaltungen im Vergleich
  curve: Kennlinie
  measured: gemessen
  predicted: vorhergesagt
  ideal: ideal
