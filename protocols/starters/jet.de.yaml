# The German words of jet.yaml. What "names" lists is renamed first; each other entry then replaces the English one.
names:
  forces: Strahl
  vane: Prallkörper
  plate: Platte
  cup: Schale
  Theory: Theorie
  Flux: Impulsstrom
  Thrust: Strahlkraft
  Slope: Steigung
  Reason: Begründung
  Discussion: Diskussion

report:
  title: Kraft eines Wasserstrahls
  titles: {principles: Grundlagen, theory: Rechenverfahren}

rig:
  instruments:
    flow:
      type: Magnetisch-induktiver Durchflussmesser
    y:
      type: Skala am Hebel

tables:
  Strahl:
    caption: Impulsstrom und Kraft des Strahls

diagrams:
  force:
    caption: Kraft auf die Prallkörper über dem Impulsstrom

text:
  task: |
    Die Kraft eines Wasserstrahls auf eine ebene Platte und auf eine Halbkugelschale ist zu messen. Für beide ist das
    Verhältnis $k$ der Kraft zum Impulsstrom zu bestimmen und mit der Theorie zu vergleichen.
  principles: |
    Ein Strahl der Geschwindigkeit $v$ führt den Impulsstrom $J = \rho \dot V v$ mit sich. Lenkt ein Prallkörper ihn
    um den Winkel $\beta$ um, ohne ihn zu bremsen, so folgt aus dem Impulssatz die Kraft

    $$ F = \rho \, \dot V \, v \, (1 - \cos \beta) $$ (momentum)

    Für die Platte (90°) ist also $k = F / J = 1$ und für die Schale (180°) $k = 2$. Der Strahl verlässt die Düse mit
    $v_0$; beim Aufstieg um die Höhe $s$ bremst ihn die Schwerkraft auf $v$.
  setup: |
    Der Strahl steigt aus einer Düse mit dem Durchmesser $d$ auf und trifft den Prallkörper, der im Abstand $a$ vom
    Drehpunkt an einem Hebel hängt ({{ figure.jet }}). Ohne Strahl hält eine Feder den Hebel waagerecht, wenn das
    Laufgewicht der Masse $m$ auf null steht. Bei jedem Volumenstrom wird es um $y$ verschoben, bis der Hebel wieder
    waagerecht ist. Das Wasser hat die Dichte {{ fluid.density }}.

    ![Düse, Prallkörper und Hebel mit Laufgewicht](jet.svg)
  # Die Diskussion schreiben Sie selbst. Weichen die Kräfte um mehr als ihre Unsicherheit von der Theorie ab? Wenn ja,
  # warum?
  discussion:

exercise:
  tasks:
    Impulsstrom:
      question: Berechnen Sie den Impulsstrom am Prallkörper in Zeile 4.
    Strahlkraft:
      question: Berechnen Sie die gemessene Kraft in Zeile 4.
    Steigung:
      question: Bestimmen Sie für die Schale das Verhältnis der Kraft zum Impulsstrom aus einer Ursprungsgeraden.
    Begründung:
      question: Warum bleibt die Schale weiter hinter der Theorie zurück als die Platte?
