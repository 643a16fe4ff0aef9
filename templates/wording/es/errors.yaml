# Only what is printed in a finding, and the errors that quote it. Other errors fall back to English.
formula_fault_in_row:
  message: "La fórmula de «{name}» no tiene valor en la fila {row}: «{part}» {cause}."
  fix: "{remedy}"
formula_fault:
  message: "La fórmula de «{name}» no tiene valor: «{part}» {cause}."
  fix: "{remedy}"
fault:
  division: es cero y aparece como divisor
  root: es negativo y se extrae su raíz
  logarithm: no es positivo y se toma su logaritmo
  overflow: es demasiado grande
  negative: es negativo o cero, lo que no es posible para esta magnitud
  throat: debe ser mayor que cero y menor que el diámetro interior de la tubería
  angle: debe estar entre 0° y 180°
  outside: queda fuera de la calibración
  calibration: necesita una calibración de al menos dos filas
  difference: es una diferencia de temperaturas, que se expresa en K
fault_remedy:
  difference: Escriba «in K» en la clave de la fórmula, o sume la temperatura desde la que se cuenta.
  division: Compruebe la lectura o escriba un guion en su lugar.
  root: >-
    Compruebe la lectura y su signo. Si un manómetro marca algo menos de cero en reposo, reste ese error de cero en la
    fórmula.
  logarithm: Compruebe la lectura y su signo.
  overflow: Compruebe la lectura, las constantes y sus unidades.
  negative: Compruebe la lectura y los signos de la fórmula.
  throat: El orden es orifice(dp, D, d, Cd), con el diámetro D de la tubería antes del diámetro d de la garganta.
  angle: Indique el ángulo con su unidad, por ejemplo 90°.
  outside: >-
    Una calibración no se extrapola. Añada una fila que cubra esta lectura; para el caudal nulo, una fila de ceros.
  calibration: Añada lecturas a su tabla.
