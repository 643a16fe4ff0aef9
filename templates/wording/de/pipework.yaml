title: Anlagenkennlinie aus den Rohrleitungsdaten
level_title: Anlagenkennlinie
index: {loss: V, fittings: gl}
symbol: {loss: "{Δp}~V~", fitting_length: "*l*~gl~"}
name: {pipe: "Rohr {number}", device: "Bauteil {number}"}
material:
  galvanised: Stahl, verzinkt
  new_steel: Stahl, neu
  copper: Kupfer
  plastic: Kunststoff
  old_steel: Stahl, alt
  encrusted: Stahl, verkrustet
  assumed: Stahl, verzinkt (angenommen)
fitting:
  gate_valve: Schieber
  globe_valve: Durchgangsventil
  free_flow_valve: Freiflussventil
  check_valve: Rückschlagventil
  foot_valve: Fußventil
  bend_90: Bogen 90°
  elbow_90: Kniestück 90°
column:
  part: Abschnitt
  wall: Rohrwand
  fittings: Einbauten
  share: Anteil
  measured: Gemessen
  calculated: Berechnet
  deviation: Differenz
task:
  alone: die Anlagenkennlinie aus den Rohrleitungsdaten mit dem Verlust jedes Abschnitts
  both: die Anlagenkennlinie aus den Rohrleitungsdaten im Vergleich mit der gemessenen
summary:
  ratio: Die {within} gemessenen Verluste der Anlage betragen {ratio} der aus den Rohrleitungsdaten berechneten.
  calculated: Die Anlagenkennlinie ist {within} aus den Rohrleitungsdaten berechnet; deren Unsicherheit ist in keiner ±-Angabe enthalten.
  fast: Die Strömungsgeschwindigkeit liegt {within} in mindestens einem Rohr über {limit}.
setup:
  static: Die Anlage hat {within} einen statischen Anteil von {Δp}~stat~ = {static}.
  no_static: Die Anlage hat {within} keinen statischen Anteil.
  static_parts: Er besteht aus einem Höhenunterschied von {height} und einem Unterschied der Behälterdrücke von {pressure}.
  pipes: "{table} nennt ihre Rohrleitungen."
  device: "Für „{name}“ ist ein Verlust von {loss} bei {flow} angegeben."
  viscosity: Gerechnet wird mit einer dynamischen Viskosität von {value}.
  caption: Rohrleitungen der Anlage ({runs})
  note: "*l*~gl~: Länge des geraden Rohrs, das denselben Verlust hat wie die Einbauten."
level: >-
  Für die Anlage ist {within} nur ein statischer Anteil angegeben. Ihre Kennlinie ist daher eine Waagerechte ohne
  Verluste; in einer wirklichen Anlage wäre der Volumenstrom kleiner als in diesem Betriebspunkt.
at:
  operating: "{run}: {table} nennt die berechneten Verluste beim Volumenstrom des Betriebspunkts, {flow}."
  predicted: "{run}: {table} nennt die berechneten Verluste beim vorhergesagten Volumenstrom von {flow}."
  pair: "{run}: Da es keinen Betriebspunkt gibt, nennt {table} die berechneten Verluste beim größten gemessenen Volumenstrom der Anlage, {flow}."
  typical: "{run}: Da es keinen Betriebspunkt gibt, nennt {table} die berechneten Verluste beispielhaft bei {flow}."
needed: Mit dem statischen Anteil erfordert die Anlage dort {needed}.
largest: Der größte Anteil, {share}, entfällt auf „{name}“.
laminar: Im Abschnitt „{name}“ ist die Strömung laminar.
laminar_fittings: Die gleichwertigen Längen seiner Einbauten gelten für turbulente Strömung und sind hier nur ein grober Anhalt.
transitional: Im Abschnitt „{name}“ liegt die Strömung im Übergangsbereich; sein Verlust ist daher besonders unsicher.
wider: >-
  Im Abschnitt „{name}“ liegt die Geschwindigkeit mit {velocity} über dem Richtwert von {limit}. Bei gleichem
  Volumenstrom ergäbe DN {dn} eine Geschwindigkeit von {new_velocity} und einen Verlust von {new_loss} statt {loss}.
wider_us: Im Abschnitt „{name}“ liegt die Geschwindigkeit mit {velocity} über dem Richtwert von {limit}. Bei gleichem Volumenstrom ergäbe ein Innendurchmesser von {bore} eine Geschwindigkeit von {new_velocity} und einen Verlust von {new_loss} statt {loss}.
wider_point: Der Betriebspunkt läge dann bei {flow} und {dp}.
wider_point_beyond: Der Betriebspunkt läge dann bei {flow} und {dp}, im extrapolierten Teil der Pumpenkennlinie.
caption: Berechnete Verluste bei {flow} ({run})
sum: Summe
note: Die Unsicherheiten erfassen nur die des Volumenstroms, nicht die der Rohrleitungsdaten.
compared:
  shows: Den Betriebspunkt bestimmt die gemessene Anlagenkennlinie; ihr wird hier die berechnete gegenübergestellt[[ ({figure}, {table})]].
  caption: Gemessene Wertepaare und berechnete Anlagenkennlinie ({run})
  ratio: Bei {flow} betragen die Verluste nach der gemessenen Kennlinie {ratio} der berechneten.
  within: Beide stimmen im Rahmen der Messunsicherheit überein.
  higher: >-
    Mögliche Ursachen sind nicht erfasste Einbauten, eine nicht ganz geöffnete Armatur, Ablagerungen oder ein größerer
    statischer Anteil als angegeben.
  lower: >-
    Mögliche Ursachen sind glattere oder weitere Rohre, verlustärmere Einbauten oder ein kleinerer statischer Anteil
    als angegeben.
  point: Auf der berechneten Kennlinie läge der Betriebspunkt bei {flow} und {dp}.
  near: Der Unterschied liegt innerhalb der {limit}, die sich mit der Unsicherheit von Messung und Rohrdaten erklären lassen.
  beyond: Der Unterschied ist größer als die {limit}, die sich mit der Unsicherheit von Messung und Rohrdaten erklären lassen.
chart:
  caption: Gemessene und berechnete Anlagenkennlinie ({runs})
  measured: Anlagenkennlinie, gemessen
  calculated: Anlagenkennlinie, aus den Rohrleitungsdaten berechnet
  static: Statischer Anteil
uncertainty:
  unstated: >-
    Für die Rohrleitungsdaten und den statischen Anteil ist keine Unsicherheit bekannt; sie sind daher in keiner
    ±-Angabe enthalten. Rauheit und Einbauten sind geschätzt und können stärker ins Gewicht fallen als die Messgeräte.
  effect: Wären die Verluste um {share} größer oder kleiner als berechnet, läge der Volumenstrom im Betriebspunkt {ranges}.
  range: "{within} zwischen {low} und {high}"
calculation:
  title: Statischer Anteil und Rohrleitungsverluste
  static: "Der statische Anteil ({runs})[[ nach {formula}]]:"
  velocity: "Geschwindigkeit und Reynolds-Zahl im Abschnitt „{name}“ bei {flow} ({run})[[ nach {formula}]]:"
  laminar: "Die Strömung ist laminar:"
  colebrook: "Die Rohrreibungszahl[[ nach {formula}]], numerisch gelöst:"
  material: "Mit dem Faktor für den Rohrwerkstoff:"
  fittings: "Die gleichwertige Rohrlänge der Einbauten:"
  loss: "Der Verlust des Abschnitts[[ nach {formula}]]:"
  device: "Der Verlust von „{name}“ bei {flow} ({run})[[ nach {formula}]]:"
  total: "Der Punkt der berechneten Anlagenkennlinie bei {flow} ({run})[[ nach {formula}]]:"
theory:
  title: Statischer Anteil und Rohrreibung
  static: >-
    Der statische Anteil einer Anlagenkennlinie hängt nicht vom Volumenstrom ab. Er besteht aus dem Höhenunterschied
    der beiden Flüssigkeitsspiegel und dem Unterschied der Drücke über ihnen:
  sum: "Alle Abschnitte der Anlage führen denselben Volumenstrom; ihre Verluste addieren sich:"
  sum_static: "Alle Abschnitte der Anlage führen denselben Volumenstrom; ihre Verluste kommen zum statischen Anteil hinzu:"
  velocity: "Die mittlere Geschwindigkeit in einem Rohr und die Reynolds-Zahl sind:"
  darcy: "Der Verlust eines Rohrs folgt aus der Gleichung von Darcy und Weisbach:"
  fittings: >-
    Armaturen und Formstücke zählen als gerades Rohr mit demselben Verlust. Diese gleichwertigen Längen stammen aus dem
    EDUR-Arbeitsblatt zur Rohrreibung, gelten dort für 2 m/s und werden bei jedem Volumenstrom verwendet. Zwischen
    seinen Nennweiten wird interpoliert; außerhalb sind die Längen dem Durchmesser proportional.
  colebrook: >-
    Unter *Re* = {limit} ist die Strömung laminar und *λ* = 64/*Re*. Darüber folgt die Rohrreibungszahl für jeden
    Volumenstrom aus der Gleichung von Colebrook:
  galvanised: Für verzinkten Stahl wird mit der Rauheit *k*~s~ = {roughness} gerechnet.
  materials: >-
    Ist ein Werkstoff genannt, gilt *λ* von verzinktem Stahl mit *k*~s~ = {roughness}. Bei turbulenter Strömung wird es
    mit dem Werkstofffaktor des EDUR-Arbeitsblatts multipliziert: {factors}.
  device: "Der Verlust eines Bauteils mit einem bekannten Punkt wächst mit dem Quadrat des Volumenstroms:"
meaning:
  geodetic: Höhenunterschied der Flüssigkeitsspiegel
  tanks: Druck im saugseitigen und im druckseitigen Behälter
  loss: Verlust eines Rohrs oder Bauteils
  length: Rohrlänge
  fitting_length: Gleichwertige Rohrlänge der Einbauten
  diameter: Innendurchmesser des Rohrs
  roughness: Rauheit der Rohrwand
  velocity: Mittlere Geschwindigkeit im Rohr
  reynolds: Reynolds-Zahl
  friction: Rohrreibungszahl
  zeta: Summe der Widerstandsbeiwerte eines Rohrs
  viscosity: Dynamische Viskosität
  device: Bekannter Punkt eines Bauteils
