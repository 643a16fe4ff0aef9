name: Deutsch
spellings: [deutsch, german, de-DE, de-AT, de-CH]
decimal_mark: ","
csv_delimiter: ";"
capitalizes_nouns: true
before_unit: in
protocol_file: protokoll.yaml
