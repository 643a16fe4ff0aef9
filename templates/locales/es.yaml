name: Español
spellings: [español, espanol, castellano, spanish, spanisch, es-ES, es-MX, es-AR, es-CL, es-CO]
decimal_mark: ","
csv_delimiter: ";"
capitalizes_nouns: false
before_unit: en
protocol_file: protocolo.yaml
