title: Curva individual deducida de {pumps}
lead: >-
  Las bombas iguales se reparten el caudal en paralelo y el valor de {Δp} en serie. De sus lecturas se deduce por
  tanto[[, según la {formula},]] la curva de una sola bomba[[ ({figure})]].
spread: Donde sus intervalos se solapan, las curvas de las {runs} difieren como máximo en {dp} (límite {limit}).
consistent: Dentro de la incertidumbre y la tolerancia, las mediciones concuerdan, pues, entre sí.
inconsistent: Es más de lo que explican la incertidumbre y la tolerancia; las mediciones no concuerdan entre sí.
no_basis: No hay ninguna curva individual con la que comparar.
run: de la Medición {id}
sheet: de la ficha técnica
basis: la curva individual {source}
basis_scaled: la curva individual {source}, convertida desde {speed}
against: En comparación con {basis}, la curva deducida queda, por cada bomba, {gaps}.
above: "{dp} por encima a {flow} (límite {limit})"
below: "{dp} por debajo a {flow} (límite {limit})"
insignificant: La incertidumbre y la tolerancia bastan para explicarlo.
basis_suspect: >-
  Que las mediciones concuerden entre sí, pero no con la teoría, hace improbables los errores de lectura aislados y
  sugiere que la curva individual supuesta no es válida aquí.
cause:
  speed: >-
    Una posible causa es la velocidad de giro: la conversión supone que las bombas giran a la velocidad indicada con
    cualquier carga. Un motor de velocidades escalonadas, por ejemplo, se frena con la carga, sobre todo en un escalón
    bajo.
  steeper: >-
    Eso explicaría ambos signos, pues la bomba giraría más rápido de lo supuesto a caudal bajo y más despacio a caudal
    alto.
  test: Solo podría confirmarse midiendo la velocidad de giro en cada lectura.
  other: >-
    Las posibles causas son diferencias entre las bombas, pérdidas en las tuberías de conexión o una velocidad de giro
    distinta de la supuesta. Las lecturas no permiten decidir entre ellas.
alike: Dentro de la incertidumbre y la tolerancia, las curvas individuales de {pumps} no se distinguen entre sí.
readings_agree: >-
  Las curvas ajustadas se separan, pues, más que el límite, pero las lecturas en sí no contradicen la predicción.
