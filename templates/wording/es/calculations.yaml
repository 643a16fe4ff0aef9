title: Cálculos
lead: >-
  [[Sigue un ejemplo de cálculo para las ecuaciones del {section}. ]]Se opera siempre con valores sin redondear, por
  lo que la última cifra puede diferir al repetir un cálculo a mano.
us_units: Los valores se sustituyen en ft, slug, lbf y s, con 1 slug = 32,174 lb, 1 psi = 144 lbf/ft², 1 ft³/s = 448,83 gpm y 1 hp = 550 ft·lbf/s.
readings:
  title: Lecturas
  volume: "Caudal[[ según la {formula}]] para la {run}, fila {row}:"
  gauges: "Presión diferencial[[ según la {formula}]] para la {run}, fila {row}:"
  head: "Altura[[ según la {formula}]] para la {run}, fila {row}:"
  drift: "Corrección a la velocidad de giro común[[ según la {formula}]] para la {run}, fila {row}:"
  dp: "Presión diferencial[[ según la {formula}]] para la {run}, fila {row}:"
system:
  title: Curvas del sistema
  constant: "Constante del sistema[[ según la {formula}]] para la {run}:"
  flow: "Caudal para {Δp}~2~ = {dp}[[ según la {formula}]]:"
  mean: "Media de los caudales y su constante del sistema[[, según la {formula}]]:"
  mean_constant: 'Constante del sistema de la curva media[[ según la {formula}]]:'
  operating: >-
    Comprobación: con el caudal del punto de funcionamiento, el sistema requiere el mismo valor de {Δp} que da allí la
    curva de la bomba, {dp}:
  fit: "Ajuste a los {pairs} puntos del sistema de la {run}[[ según la {formula}]], con {V} en {flow_unit} y {Δp} en {dp_unit}:"
  static: "Componente estática correspondiente[[, según la {formula}]]:"
  tables: Todas las constantes del sistema figuran en la {constants}.
  flow_tables: A partir de ellas se calculan los caudales[[ ({flows})]].
  constants: Constantes del sistema en {unit}
  flows: Caudales de la curva del sistema en {unit} ({runs})
  bounds: >-
    Los límites resultan de la incertidumbre expandida de 1/*x*. Si 1/*x* puede ser cero, no hay límite superior.
  column:
    constant: Constante
    value: Valor
    lower: Límite inferior
    upper: Límite superior
    run: Med. {id}
theory: Curvas teóricas y deducidas
affinity: "Conversión de un punto de la curva de {pump} de {before} a {after}[[ según la {formula}]]:"
parallel: "{pumps} en paralelo ({run}) para {Δp} = {at}[[, según la {formula}]]:"
series: "{pumps} en serie ({run}) para {V} = {at}[[, según la {formula}]]:"
backflow: "Caudal de {pump} para {Δp} = {at} ({run}, fila {row})[[, según la {formula}]]:"
resistance: "{Δp} de {pump} para {V} = {at} ({run}, fila {row})[[, según la {formula}]]:"
implied: "Aportación de una bomba ({run}, fila {row})[[, según la {formula}]]:"
uncertainty:
  title: Incertidumbre
  limit: "Incertidumbre típica del instrumento ({quantity}) para una lectura de {shown}[[, según la {formula}]]:"
  combined: "Incertidumbre de {symbol} ({run}) a partir de las contribuciones de la {table}[[, según la {formula}]]:"
values: Tablas de valores
