fallback: Pango ist nicht installiert, daher setzt Typst das PDF. Der Inhalt ist gleich.
unknown:
  message: Ein Satzprogramm „{name}“ gibt es nicht.
  fix: Setzen Sie LABREPORT_ENGINE auf {names}, oder entfernen Sie diese Variable.
no_pango:
  message: Das Satzprogramm WeasyPrint braucht die Bibliothek Pango, und die fehlt.
  fix: Verwenden Sie --engine typst, das nichts weiter braucht, oder installieren Sie Pango.
  linux: |-
    Debian, Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
    Fedora: sudo dnf install pango
  darwin: "Mit Homebrew: brew install weasyprint"
  win32: "Installieren Sie MSYS2 und dann in dessen Shell: pacman -S mingw-w64-ucrt-x86_64-pango"
own_templates: "Typst liest kein HTML und CSS. Das PDF hat daher das Standardlayout und verwendet diese eigenen Vorlagen nicht: {names}. Sie brauchen --engine weasyprint und dafür die Bibliothek Pango. Eigene Formulierungen gelten für beide Satzprogramme."
glyphs: "Keine Schrift auf diesem Rechner hat diese Zeichen, daher zeigt das PDF einen Ersatz wie □: {characters}. Installieren Sie eine Schrift, die sie enthält, oder ersetzen Sie die Zeichen."
image: "Ein Bild lässt sich nicht drucken und fehlt im PDF ({detail}). Speichern Sie es als PNG oder JPEG."
labels: "{file}: Im PDF fehlt Text dieser Zeichnung oder ist gekürzt, etwa „{label}“. Speichern Sie die Zeichnung als PNG oder als SVG mit einfachem Text (in Mermaid mit htmlLabels: false, in draw.io ohne „Formatierter Text“ und „Textumbruch“)."
warning: "Typst hat eine Warnung ausgegeben; bitte sehen Sie das PDF durch: {detail}"
ending:
  message: Eine Datei mit der Endung {ending} kann labreport nicht schreiben.
  fix: Geben Sie nach -o einen Namen an, der auf {endings} endet.
replaced:
  file: "{path} enthielt den Bericht zu {whose}; er ist jetzt ersetzt. Um beide zu behalten, geben Sie jedem mit -o einen eigenen Namen."
  group: "{path} enthielt den Bericht von „{whose}“; er ist jetzt ersetzt. Um beide zu behalten, geben Sie jedem mit -o einen eigenen Namen."
