title: Fundamento teórico
shared: >-
  Si esto les ocurre a varias bombas, la diferencia es la suma de todas ellas. Solo si son idénticas puede dividirse
  entre su número.
curve:
  title: Curva de la bomba
  head: >-
    La curva característica de una bomba centrífuga da la presión diferencial Δ*p* que alcanza con el caudal {V} a una
    velocidad de giro fija. Expresada como columna del fluido, es la altura manométrica o, en breve, la altura:
  volume: >-
    Con un recipiente de aforo, el caudal resulta del volumen *V* y del tiempo *t*; los tiempos repetidos se
    promedian:
  gauges: >-
    La presión diferencial resulta de las presiones en la entrada y en la salida. La diferencia de cotas y las
    velocidades se incluyen en la medida en que se conocen:
  fit: >-
    A las lecturas se les ajusta por mínimos cuadrados la ecuación más sencilla que las describe; si no hay ninguna,
    se usa un spline. Las lecturas repetidas de una misma posición cuentan como una. Si la curva desciende con el
    caudal, se prolonga más allá de las lecturas; esos valores son extrapolados. La curva verdadera no tiene por qué
    seguir la ajustada. Se supone que es una parábola más una desviación desconocida, que puede ser suave o tener un
    codo (proceso gaussiano). Las lecturas determinan lo grande que puede ser esa desviación. En la medida en que
    supera la contribución de la dispersión, es una fuente más de incertidumbre.
system:
  title: Curva del sistema y punto de funcionamiento
  loss: >-
    En régimen turbulento, la pérdida de carga en tuberías y accesorios crece aproximadamente con el cuadrado del
    caudal.
  static: >-
    A ella se suma una componente estática {Δp}~stat~, debida a diferencias de cota y de presión, que no depende del
    caudal.
  pair: "Un punto del sistema medido ({V}~1~, {Δp}~1~) fija, por tanto, la constante del sistema *x*:"
  flow: A cualquier otro valor {Δp}~2~ le corresponde entonces el caudal
  fit: >-
    Si no se conoce la componente estática, se obtiene junto con la constante a partir de *N* puntos del sistema. {Δp} frente
    al cuadrado del caudal es una recta, que se ajusta por mínimos cuadrados:
  mean: >-
    Con *N* puntos del sistema, los caudales se promedian a igual {Δp}. La constante de esta curva media no es la
    media de las constantes, y la curva no tiene por qué pasar por ninguno de los puntos del sistema:
  operating: >-
    El punto de funcionamiento está donde la bomba da justo el valor de {Δp} que requiere el sistema, es decir, donde
    se cortan las dos curvas[[ ({figure})]]. Al estrangular el flujo, la curva del sistema se hace más empinada y el
    punto se desplaza por la curva de la bomba hacia un caudal menor.
parallel:
  title: Bombas en paralelo
  sum: >-
    Las bombas en paralelo trabajan contra el mismo valor de {Δp} y sus caudales se suman[[ ({figure})]]. Como también
    crecen las pérdidas del sistema, el caudal en el punto de funcionamiento aumenta menos de lo que sugiere la suma.
    Para *z* bombas a igual {Δp}:
  weaker: >-
    Si el valor común de {Δp} supera el máximo que puede alcanzar la bomba más débil, el flujo a través de ella se
    invierte, salvo que tenga una válvula de retención[[ ({figure})]]. Su curva de flujo inverso es el caudal total
    menos el de las bombas restantes, a igual {Δp}:
  law: >-
    La curva individual no muestra cuánta resistencia opone una bomba al flujo inverso. Las curvas de cuatro
    cuadrantes publicadas siguen la ley de abajo, con el valor de la bomba a caudal nulo {Δp}~0~, su caudal {V}~max~
    para {Δp} = 0 y *k*~R~ entre 1,1 y 2,4. La predicción toma *k*~R~ = {k} y admite de {low} a {high}:
series:
  title: Bombas en serie
  sum: >-
    Por las bombas en serie pasa el mismo caudal y sus valores de {Δp} se suman[[ ({figure})]]. Para *z* bombas a
    igual caudal:
  weaker: >-
    Si por la bomba más débil se hace pasar más caudal del que impulsa sola para {Δp} = 0, actúa como resistencia[[
    ({figure})]]. Su curva de resistencia es el valor total de {Δp} menos el de las bombas restantes, a igual caudal:
implied:
  title: Curva individual deducida
  text: >-
    Cada una de *z* bombas iguales a la misma velocidad de giro aporta la misma parte, del caudal en paralelo y de
    {Δp} en serie:
affinity:
  title: Leyes de semejanza
  laws: "Cuando la velocidad de giro pasa de *n* a *n*′, cada punto de la curva se desplaza a un punto homólogo:"
  range: >-
    Los puntos homólogos están sobre parábolas que pasan por el origen[[ ({figure})]]. La conversión es una
    aproximación, que se considera fiable para cambios de la velocidad de giro de hasta un 20 o 25 %.
uncertainty:
  title: Incertidumbre
  limit: >-
    Dentro de los límites de error ±*a* de un instrumento, todos los errores se consideran igual de probables
    (distribución rectangular). La resolución, si se indica, cuenta como un límite más, de media división. La
    incertidumbre típica de cada uno es
  combined: >-
    Cada fuente se propaga por todo el análisis y aporta una contribución *u*~i~ al resultado. Las contribuciones
    independientes se suman en cuadratura. El factor *k* para el 95 % resulta de la distribución de Student con los
    grados de libertad efectivos (Welch–Satterthwaite) y vale al menos 2:
