name: English
spellings: [english, englisch, en-GB, en-US]
decimal_mark: "."
csv_delimiter: ","
capitalizes_nouns: false
protocol_file: protocol.yaml
