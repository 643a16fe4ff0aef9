name: English
spellings: [english, englisch, en-GB, en-US]
decimal_mark: "."
csv_delimiter: ","
capitalizes_nouns: false
before_unit: in
protocol_file: protocol.yaml
