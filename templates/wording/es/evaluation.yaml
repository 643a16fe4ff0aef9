title: Análisis de resultados
uncertainty: El valor que sigue a ± es la incertidumbre expandida[[ ({section})]].
single: Funcionamiento individual
expected: No hay curva medida. La predicción utiliza, {origin}.
