title: '{arrangement} von {pumps}'
overview: Vorhersage für den gemeinsamen Betrieb
shows:
  predicted: '{figure} zeigt die Vorhersage für {pumps}; Messwerte der Kennlinie liegen nicht vor.'
no_basis: Eine theoretische Kennlinie lässt sich nicht angeben, weil für {pumps} keine verwendbare Einzelkennlinie vorliegt.
no_arrangement: Eine Schaltung aus Gruppen in Reihe und parallel ist nicht festgestellt; eine theoretische Kennlinie wird deshalb nicht berechnet.
basis:
  parallel: In Parallelschaltung addiert die Vorhersage[[ nach {formula}]] die Volumenströme bei gleichem {Δp}.
  series: In Reihenschaltung addiert die Vorhersage[[ nach {formula}]] die {Δp}-Werte bei gleichem Volumenstrom.
origins: Verwendet wird {origins}.
ideal:
  textbook: Die ideale Kennlinie zählt eine Pumpe, die nichts mehr beitragen kann, mit null.
  parallel: Die Vorhersage der Parallelschaltung lässt dagegen Rückfluss zu[[, nach {formula}]] mit dem Beiwert *k*~R~ = {k}; ihr Band umfasst Beiwerte von {low} bis {high}.
  series: Die Vorhersage der Reihenschaltung setzt die Kennlinie dieser Pumpe ins Negative fort; ihr Band lässt für diesen Verlust eine Abweichung von {share} zu.
rule: Die Grenze für die Abweichung eines Messpunkts ist die quadratische Summe aus seiner Messunsicherheit und einer Toleranz von {tolerance} des höchsten {Δp}.
rule_band: Wo die Vorhersage ein Band hat, kommt der Abstand bis zu dessen Rand hinzu.
verdicts:
  see: Daran werden die Messwerte beurteilt[[ ({table})]].
  caption: Messwerte im Vergleich mit der Vorhersage
  note: Genannt ist jeweils der Messpunkt, der seine Grenze am stärksten ausschöpft.
verdict:
  agrees: Messung und Vorhersage stimmen überein[[ ({figure})]].
  within_limit: Die Abweichung von der Vorhersage ist bei {number} von {all} Messpunkten signifikant, bleibt aber bei allen innerhalb ihrer Grenze[[ ({figure})]].
  odd_reading: Bei {number} von {all} Messpunkten überschreitet die Abweichung ihre Grenze[[ ({figure})]]; das genügt nicht, um der Vorhersage zu widersprechen.
  differs: Bei {number} von {all} Messpunkten überschreitet die Abweichung ihre Grenze[[ ({figure})]]; die Messung bestätigt die Vorhersage damit nicht.
verdict_in:
  within_limit: Die Abweichung ist stellenweise signifikant, bleibt aber bei allen Messpunkten innerhalb ihrer Grenze ({table}[[, {figure}]]).
  odd_reading: Die Abweichung überschreitet ihre Grenze zu selten, um der Vorhersage zu widersprechen ({table}[[, {figure}]]).
  differs: Die Messung bestätigt die Vorhersage nicht ({table}[[, {figure}]]).
short: {agrees: stimmt überein, within_limit: innerhalb der Grenze, odd_reading: stimmt meist überein, differs: weicht ab}
summary:
  agrees: Die Vorhersage aus den Einzelkennlinien stimmt {within} mit den Messwerten überein.
  within_limit: Die Messwerte weichen {within} messbar von der Vorhersage aus den Einzelkennlinien ab, am deutlichsten um {dp} bei {flow}, bleiben aber in deren Spielraum (Grenze {limit}).
  odd_reading: Die Messwerte folgen {within} der Vorhersage aus den Einzelkennlinien, bis auf eine vereinzelte Abweichung von {dp} bei {flow} (Grenze {limit}).
  differs: Die Messwerte weichen {within} von der Vorhersage aus den Einzelkennlinien ab, am deutlichsten um {dp} bei {flow} (Grenze {limit}).
conclusion:
  within_limit: Die Abweichung von der Vorhersage ist {within} signifikant, liegt aber im Spielraum der Vorhersage.
  odd_reading: Vereinzelt weichen die Messwerte {within} stärker von der Vorhersage ab, als Unsicherheit und Toleranz erklären.
  by_chance: Eine systematische Abweichung von der Vorhersage ist {within} nicht nachweisbar; vereinzelt wird die Unsicherheit knapp überschritten.
count: '{number} von {all}'
ideal_misses: Von der idealen Kennlinie weichen die Messwerte um bis zu {deviation} ab.
without_suspects: Auffällige Messpunkte sind dabei nicht mitgezählt.
flow_range: Über das Band hinweg liegt der Volumenstrom im Betriebspunkt zwischen {low} und {high}.
see_implied: '{section} geht der Ursache nach.'
caption: Messung und Theorie im Vergleich ({run})
note: 'Abweichung: gemessen minus vorhergesagt.'
exceeded: '{mark} Die Abweichung überschreitet diese Grenze.'
column:
  measured: '{Δp} gemessen'
  ideal: '{Δp} ideal'
  predicted: '{Δp} Vorhersage'
  deviation: Abweichung
  limit: Grenze
  beyond: Überschritten
  verdict: Urteil
points:
  caption: Betriebspunkte der Schaltungen im Vergleich
  measured: gemessen
  predicted: vorhergesagt
  ideal: ideal
  see: Mit der Anlagenkennlinie der jeweiligen Messung ergibt jede Kennlinie einen eigenen Betriebspunkt[[ ({table})]].
symbol:
  runout: Volumenstrom bei {Δp} = 0
  k: Rückflussbeiwert
calculation:
  reverse_flow: 'Vorhergesagter Rückfluss durch {pump} bei {Δp} = {at} ({run})[[ nach {formula}]]:'
chart:
  band: {plain: Band der Vorhersage, parallel: "Band der Vorhersage (Rückflussbeiwert {low} bis {high})", series: "Band der Vorhersage (Verlust ±{share})"}
  ideal: ideal
  ideal_as: "Ideale Kennlinie (teils wie {pump} allein)"
hump: Eine Pumpe, deren Kennlinie einen Scheitel hat, kann in Parallelschaltung überall zwischen Nullförderung und Scheitel aussetzen; das Band der Vorhersage berücksichtigt das.
by_chance: Bei {number} von {all} Messpunkten übersteigt die Abweichung ihre Unsicherheit, aber zu selten oder zu wenig, um ins Gewicht zu fallen.
