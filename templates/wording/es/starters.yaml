head: |-
  # Protocolo de medición. El banco y las lecturas son inventados: sustitúyalos por los suyos.
  # Un # inicia un comentario; sangre con espacios. Lo que quede vacío se omite.
  #   labreport sheets protocol.yaml   imprime hojas en blanco para el banco
  #   labreport check protocol.yaml    comprueba las lecturas
  #   labreport build protocol.yaml    escribe el informe en output/protocol.pdf
plan_head: |-
  # Plan del docente con tareas. El banco y las lecturas son inventados: sustitúyalos por los suyos.
  # No reparta este archivo: contiene sus lecturas y, con ellas, las soluciones.
  #   labreport check protocol.yaml                muestra cada tarea con su solución
  #   labreport placeholders protocol.yaml         enumera los valores que puede pedir una tarea
  #   labreport new grupo --rig protocol.yaml      escribe la copia para repartir
  #   labreport serve protocol.yaml                sirve esa copia como página del laboratorio
