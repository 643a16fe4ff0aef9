# The German words of fan.yaml. What "names" lists is renamed first; each other entry then replaces the English one.
names:
  operation: Betriebspunkte
  Rate: Volumenstrom
  Rise: Druckerhöhung
  Efficiency: Wirkungsgrad
  Reason: Begründung
  Discussion: Diskussion

report:
  title: Kennlinien eines Radialventilators
  titles: {principles: Grundlagen, theory: Rechenverfahren}

fluid:
  name: Luft

rig:
  instruments:
    speed:
      type: Optischer Drehzahlmesser
    dp_e:
      type: Mikromanometer an der Düse
    p_2:
      type: Mikromanometer am Austritt
    torque:
      type: Drehmomentaufnehmer

tables:
  Betriebspunkte:
    caption: Betriebspunkte des Ventilators

diagrams:
  curves:
    caption: Totaldruckerhöhung und Wirkungsgrad über dem Volumenstrom
  similarity:
    caption: Druckzahl über der Lieferzahl

text:
  task: |
    Totaldruckerhöhung und Wirkungsgrad eines Ventilators sind bei zwei Drehzahlen zu messen. Für jede Drehzahl ist
    der beste gemessene Wirkungsgrad anzugeben, und die Ähnlichkeitsgesetze sind zu prüfen.
  principles: |
    Ein Ventilator erhöht den Druck so wenig, dass die Dichte $\rho$ der Luft als konstant gilt. Dieser saugt aus der
    ruhenden Raumluft an. Seine Totaldruckerhöhung ist daher die Summe aus statischem Überdruck und dynamischem Druck
    am Austritt:

    $$ \Delta p_t = p_2 + \dfrac{\rho}{2} \, v_2^2 $$ (total)

    Der Wirkungsgrad $\eta$ ist das Verhältnis der Förderleistung $\dot V \Delta p_t$ zur Wellenleistung. In ähnlichen
    Betriebspunkten wächst der Volumenstrom mit der Drehzahl und die Druckerhöhung mit ihrem Quadrat. Mit der
    Umfangsgeschwindigkeit $u = \pi D n$ ergibt die Druckzahl $\psi = 2 \Delta p_t / (\rho u^2)$ über der Lieferzahl
    $\varphi = 4 \dot V / (\pi D^2 u)$ deshalb eine Kurve für alle Drehzahlen.
  setup: |
    Der Ventilator hat ein Laufrad mit dem Durchmesser $D$ ({{ figure.fan }}). Er saugt durch eine Einlaufdüse mit dem
    Durchmesser $d$ und der Durchflusszahl $\alpha$ an, aus deren Unterdruck $\Delta p_e$ der Volumenstrom folgt. Eine
    Drosselklappe am Ende der Druckleitung (Durchmesser $d_2$) stellt den Betriebspunkt ein. Die Luft hat die Dichte
    {{ fluid.density }}.

    ![Ventilator mit Einlaufdüse, Druckleitung und Drosselklappe](fan.svg)
  # Die Diskussion schreiben Sie selbst. Ergeben beide Drehzahlen eine dimensionslose Kennlinie? Wo sollte der
  # Ventilator betrieben werden?
  discussion:

exercise:
  tasks:
    Volumenstrom:
      question: Berechnen Sie den Volumenstrom in Zeile 4.
      hint: Die Dichte der Luft folgt aus Luftdruck und Temperatur.
    Druckerhöhung:
      question: Berechnen Sie die Totaldruckerhöhung in Zeile 4.
    Wirkungsgrad:
      question: Berechnen Sie den Wirkungsgrad in Zeile 4.
    Begründung:
      question: Wie ändern sich die Kennlinien, wenn der Ventilator heiße Luft fördert?
