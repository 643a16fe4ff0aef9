offer: >-
  Eine Formel unter `rig.formulas` kann diese Spalten verwenden: {title}.
offer_lines: Ergänzen Sie die folgenden Zeilen; weitere Messgeräte stehen in docs/reference/recipes.md.
own_values: Die Konstanten sind Beispiele, setzen Sie also die Ihres Prüfstands ein.
rename: Nennen Sie die Spalte „{header}“ „{name}“, und behalten Sie ihre Einheit bei.
title:
  venturi: Volumenstrom aus einem Venturirohr
  orifice: Volumenstrom aus einer Messblende
  venturi_u_tube: Volumenstrom aus einem Venturirohr mit U-Rohr
  v_notch: Volumenstrom über ein Dreieckswehr
  rect_weir: Volumenstrom über ein Rechteckwehr
  empirical_weir: Volumenstrom über ein Wehr mit Zahlenwertgleichung
  collecting_tank: Volumenstrom aus einem Messbehälter
  weighing: Volumenstrom durch Wägen
  rotameter: Volumenstrom aus einem kalibrierten Schwebekörper-Durchflussmesser
  u_tube: Druckerhöhung aus einem U-Rohr über der Pumpe
  direct_current: Leistung aus Spannung und Strom, nur bei Gleichstrom
  single_phase: Leistung eines Wechselstrommotors
  three_phase: Leistung eines Drehstrommotors
  energy_meter: Leistung aus einem Stromzähler
  force_on_arm: Drehmoment aus einer Kraft am Hebelarm
  two_motors: Wellenleistung zweier Motoren
  kv: Durchflusskoeffizient kv eines Ventils
