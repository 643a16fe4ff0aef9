# The German words of displacement-pump.yaml. What "names" lists is renamed first; each other entry then replaces the English one.
names:
  operation: Betriebspunkte
  Volumetric: Liefergrad
  Mechanical: Reibungsverlust
  Overall: Gesamtwirkungsgrad
  Reason: Begründung
  Discussion: Diskussion

report:
  title: Kennlinien einer Zahnradpumpe
  titles: {principles: Grundlagen, theory: Rechenverfahren}

fluid:
  name: Hydrauliköl

rig:
  instruments:
    dp:
      type: Differenzdruckaufnehmer
    speed:
      type: Optischer Drehzahlmesser
    flow:
      type: Zahnrad-Durchflussmesser
    torque:
      type: Drehmomentaufnehmer

tables:
  Betriebspunkte:
    caption: Wirkungsgrade der Zahnradpumpe

diagrams:
  delivery:
    caption: Volumenstrom und Drehmoment über der Druckerhöhung
  efficiencies:
    caption: Wirkungsgrade über der Druckerhöhung

text:
  task: |
    Volumenstrom und Drehmoment einer Zahnradpumpe sind über der Druckerhöhung zu messen und daraus ihre Wirkungsgrade
    zu berechnen. Zu bestimmen sind außerdem das Fördervolumen je Umdrehung $V_0$ und das Drehmoment $M_0$ ohne Last.
  principles: |
    Eine Verdrängerpumpe fördert je Umdrehung das Volumen $V_g$, unabhängig vom Druck. Ohne Verluste wären
    Volumenstrom und Drehmoment

    $$ \dot V_\mathrm{th} = V_g \, n \qquad M_\mathrm{th} = \dfrac{V_g \, \Delta p}{2 \pi} $$ (ideal)

    Ein Teil des Öls fließt durch die Spalte zurück. Dieser Leckstrom ist laminar und wächst daher proportional zur
    Druckerhöhung; der volumetrische Wirkungsgrad $\eta_\mathrm{vol}$ sinkt. Die Reibung erhöht das Drehmoment, was
    der hydraulisch-mechanische Wirkungsgrad $\eta_\mathrm{hm}$ beschreibt. Der Gesamtwirkungsgrad $\eta$ ist das
    Produkt beider.
  setup: |
    Die Pumpe saugt Öl aus einem Behälter und fördert es über eine Drossel zurück, die den Druck einstellt
    ({{ figure.displacement-pump }}). Ein Druckbegrenzungsventil schützt den Prüfstand und bleibt während der Messung
    geschlossen. Ein Kühler hält die Öltemperatur konstant. Das Öl hat die Dichte {{ fluid.density }}.

    ![Pumpe mit Druckbegrenzungsventil, Drossel und Durchflussmesser](displacement-pump.svg)
  # Die Diskussion schreiben Sie selbst. Welcher Verlust überwiegt bei kleinem Druck, welcher bei großem? Was würde
  # wärmeres Öl ändern?
  discussion:

exercise:
  tasks:
    Liefergrad:
      question: Berechnen Sie den volumetrischen Wirkungsgrad in Zeile 5.
    Reibungsverlust:
      question: Berechnen Sie den hydraulisch-mechanischen Wirkungsgrad in Zeile 5.
    Gesamtwirkungsgrad:
      question: Berechnen Sie den Gesamtwirkungsgrad in Zeile 5.
    Begründung:
      question: Warum darf diese Pumpe, anders als eine Kreiselpumpe, nie gegen ein geschlossenes Ventil fördern?
