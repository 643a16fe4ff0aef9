no_pdf:
  message: Die Datei ist kein PDF.
  fix: Geben Sie das Protokoll (.yaml) an oder ein PDF, das labreport geschrieben hat.
foreign:
  message: Dieses PDF enthält kein Protokoll. Es stammt nicht von labreport, oder die Anhänge gingen beim Drucken, Scannen oder Zusammenfügen verloren.
  fix: Verwenden Sie das unveränderte PDF von labreport oder das Protokoll (.yaml).
damaged:
  message: Das PDF ist beschädigt; die eingebetteten Dateien lassen sich nicht lesen.
  fix: Kopieren Sie die Datei erneut, oder erzeugen Sie sie neu aus dem Protokoll.
encrypted:
  message: Das PDF ist verschlüsselt.
  fix: Verwenden Sie das unveränderte PDF von labreport oder das Protokoll (.yaml).
missing:
  message: Die eingebettete Datei „{file}“ fehlt im PDF.
  fix: Verwenden Sie das unveränderte PDF von labreport, oder erzeugen Sie es neu aus dem Protokoll.
altered:
  message: Die eingebettete Datei „{file}“ passt nicht zu ihrer Prüfsumme. Sie wurde verändert oder ist beschädigt.
  fix: Verwenden Sie das unveränderte PDF von labreport, oder erzeugen Sie es neu aus dem Protokoll.
newer:
  message: Dieses PDF wurde von einem neueren labreport geschrieben (Version {version}).
  fix: Aktualisieren Sie labreport.
too_large:
  message: Das PDF oder seine Anhänge überschreiten die Grenze von {megabytes} MB oder {files} Dateien.
  fix: Verwenden Sie stattdessen das Protokoll (.yaml).
