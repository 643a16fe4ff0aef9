measurements: Escriba sus lecturas entre los corchetes, una por ajuste y con una coma y un espacio tras cada una, por ejemplo [1,5, 2,5, 4].
exercise: Las tareas del plan. No cambie nada aquí.
answers: |-
  Escriba cada respuesta tras los dos puntos y un espacio, y cada número con su unidad. Tras «working» va el desarrollo, como texto o como nombre de archivo de una foto.
  El comando «labreport check» comprueba los valores con sus propias lecturas.
text: Para un texto más largo, ponga | tras los dos puntos y escriba debajo, con una sangría de cuatro espacios.
groups: "En la tabla {table}, cada fila lleva bajo «{column}» una de estas palabras: {names}."
