fallback: Pango is not installed, so Typst writes the PDF. The content is the same.
unknown:
  message: There is no PDF engine “{name}”.
  fix: Set LABREPORT_ENGINE to {names}, or remove that variable.
no_pango:
  message: The engine WeasyPrint needs the Pango library, which is missing.
  fix: Use --engine typst, which needs nothing more, or install Pango.
  linux: |-
    Debian, Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
    Fedora: sudo dnf install pango
  darwin: "With Homebrew: brew install weasyprint"
  win32: "Install MSYS2, and then in its shell: pacman -S mingw-w64-ucrt-x86_64-pango"
own_templates: "Typst cannot read HTML and CSS, so the PDF has the standard layout and does not use these own templates: {names}. They need --engine weasyprint, and that needs the Pango library. Own wording works with both engines."
glyphs: "No font on this computer has these characters, so the PDF shows a substitute such as □: {characters}. Install a font that has them, or replace them."
image: "An image cannot be printed and is left out ({detail}). Save it as PNG or JPEG."
labels: "{file}: The PDF lacks text of this drawing, or shortens it, such as “{label}”. Save the drawing as PNG, or as SVG with plain text (in Mermaid with htmlLabels: false, in draw.io without “Formatted Text” and “Word Wrap”)."
warning: "Typst gave a warning, so please look through the PDF: {detail}"
ending:
  message: labreport cannot write a file with the ending {ending}.
  fix: After -o, give a name that ends in {endings}.
replaced:
  file: "{path} held the report of {whose}, which is now replaced. To keep both, give each its own name with -o."
  group: "{path} held the report of “{whose}”, which is now replaced. To keep both, give each its own name with -o."
