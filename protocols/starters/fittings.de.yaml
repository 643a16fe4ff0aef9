# The German words of fittings.yaml. What "names" lists is renamed first; each other entry then replaces the English one.
names:
  losses: Verluste
  part: Bauteil
  elbow: Knie
  bend: Bogen
  strainer: Sieb
  Dynamic: Geschwindigkeitshöhe
  Net: Verlusthöhe
  Coefficient: Beiwert
  Reason: Begründung
  Discussion: Diskussion

report:
  title: Widerstandsbeiwerte von Formstücken
  titles: {principles: Grundlagen, theory: Rechenverfahren}

rig:
  instruments:
    flow:
      type: Magnetisch-induktiver Durchflussmesser
    dh:
      type: Steigrohrpaar

tables:
  Verluste:
    caption: Verluste der Formstücke

diagrams:
  loss:
    caption: Verlusthöhe der Formstücke über der Geschwindigkeitshöhe

text:
  task: |
    Die Verlusthöhen eines Knies, eines Bogens und eines Siebs sind bei mehreren Volumenströmen zu messen. Für jedes
    Bauteil ist der Widerstandsbeiwert $\zeta$ zu bestimmen.
  principles: |
    Wo eine Strömung umgelenkt oder eingeschnürt wird, löst sie von der Wand ab, und ihre Wirbel wandeln mechanische
    Energie in Wärme um. Bei turbulenter Strömung ist diese Verlusthöhe $h_v$ der Geschwindigkeitshöhe $h_k$ nahezu
    proportional:

    $$ h_v = \zeta \, \dfrac{v^2}{2 g} $$ (loss)

    Die Differenz $\Delta h$ der Steigrohre enthält auch die Reibung des geraden Rohrs zwischen den Messstellen. Sie
    wird mit der Rohrreibungszahl $\lambda$ des glatten Rohrs nach Blasius abgezogen. Die Steigung
    $\zeta_\mathrm{fit}$ einer Ursprungsgeraden gewichtet die großen Volumenströme am stärksten, die am genauesten
    gemessen sind.
  setup: |
    Die Bauteile liegen hintereinander in einem glatten Rohr mit dem Innendurchmesser $d$. Vor und hinter jedem sitzt
    ein Steigrohr; zwischen beiden Messstellen liegt gerades Rohr der Länge $L$ ({{ figure.fittings }}). Ein Ventil am
    Auslauf stellt den Volumenstrom ein. Die Steigrohre werden vor der ersten Ablesung entlüftet. Das Wasser hat die
    Dichte {{ fluid.density }}.

    ![Ein Bauteil zwischen seinen beiden Steigrohren](fittings.svg)
  # Die Diskussion schreiben Sie selbst. Hängen die Beiwerte vom Volumenstrom ab? Wie passen sie zu den Werten eines
  # Tabellenbuchs?
  discussion:

exercise:
  tasks:
    Geschwindigkeitshöhe:
      question: Berechnen Sie die Geschwindigkeitshöhe in Zeile 4.
    Verlusthöhe:
      question: Berechnen Sie die Verlusthöhe des Bauteils allein in Zeile 4.
      hint: Ziehen Sie die Reibung des geraden Rohrs ab.
    Beiwert:
      question: Bestimmen Sie den Widerstandsbeiwert des Knies aus einer Ursprungsgeraden.
    Begründung:
      question: Warum verliert der Bogen weniger als das Knie?
