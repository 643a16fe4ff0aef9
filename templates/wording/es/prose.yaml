credited: "{caption} (fuente: {source})"
rig_photo: Vista del banco de ensayo
see_photos: El montaje se muestra también en imágenes[[ ({figures})]].
list: «labreport placeholders PROTOCOLO» enumera todos los que hay.
placeholder:
  message: No existe el marcador {typed}.
  fix: "{list}"
absent:
  message: Este protocolo no da ningún valor para {typed}.
  fix: Complete la medición o cambie la frase. {list}
reference:
  message: La referencia {typed} no lleva a ninguna parte.
  fix: "{list}"
not_printed:
  message: La referencia {typed} lleva a un apartado que el informe no imprime.
  fix: Añada el apartado a report.sections o cambie la frase.
citation:
  message: La fuente {typed} no figura en «sources», que contiene {count}.
  fix: Añádala allí y cítela por su número, por ejemplo [@1] o [@1, p. 12].
ambiguous:
  message: "{typed} corresponde a varias fuentes."
  fix: Cítela por su número, por ejemplo [@1].
formula:
  message: La fórmula «{typed}» no puede componerse ({detail}).
  fix: >-
    Compruebe sus paréntesis y comandos, como en $\Delta p = \rho \cdot g \cdot H$. En el texto, el signo de dólar se
    escribe \$.
long_formula:
  message: La fórmula «{typed}» es demasiado larga o tiene demasiados niveles.
  fix: Divídala en varias.
too_long:
  message: Su texto es demasiado largo para imprimirlo. En total puede tener unas {parts} celdas de tabla y párrafos, o {characters} caracteres.
  fix: Acórtelo, o acorte la tabla que empieza aquí. Las celdas vacías también cuentan.
