// The page, the type and the blocks of text. The measures are those of print.css and report.css.
#import "settings.typ": measured

#let navy = rgb("#17375e")
#let grey = rgb("#555555")
#let pale = rgb("#b8c2cf")
#let gap = 2.2mm // between paragraphs

// The edges of DejaVu Sans that give lines this distance, like CSS's `line-height`.
#let spaced(height) = (top-edge: (0.346 + height / 2) * 1em, bottom-edge: (0.346 - height / 2) * 1em)
#let small-print = (size: 7.5pt, fill: rgb("#444444"), ..spaced(1.35))

// By the kind of document: its margins, and how far the page's number stands below the text.
#let frames = (
  report: (margin: (top: 25mm, right: 20mm, bottom: 22mm, left: 25mm), footer-descent: 7mm),
  review: (margin: (top: 20mm, right: 20mm, bottom: 22mm, left: 25mm), footer-descent: 7mm),
  blank-sheets: (margin: (top: 14mm, right: 15mm, bottom: 16mm, left: 22mm), footer-descent: 3mm),
)

#let margin-text(body) = text(size: 7.5pt, fill: grey, ..spaced(1.164), body)
#let running(left, right) = block(width: 100%, inset: (bottom: 1.2mm), stroke: (bottom: 0.4pt + rgb("#999999")),
  margin-text({ left; h(1fr); right }))

#let setup(kind: "report", language: "en", fonts: (), header: (none, none), footer: none, titled: false, body) = {
  set page(
    paper: "a4", ..frames.at(kind), header-ascent: 7mm,
    header: if header.any(part => part != "") { context if not (titled and here().page() == 1) { running(..header) } },
    footer: align(right, margin-text(context footer(counter(page).display(), str(counter(page).final().first())))),
  )
  set text(
    font: ("DejaVu Sans", ..fonts), size: 9pt, fill: rgb("#111111"), lang: language, ligatures: false,
    overhang: false, ..spaced(1.45),
  )
  set par(leading: 0pt, spacing: gap)
  set sub(typographic: false, size: 0.72em, baseline: 0.18em)
  set list(marker: ("•", "◦"), indent: 2.6mm, body-indent: 1.5mm, spacing: 0.7mm)
  set enum(indent: 1.4mm, body-indent: 1.5mm, spacing: 0.7mm)
  show heading: it => {
    let (size, above, below) = ((14pt, 8mm, 3mm), (11pt, 6.5mm, 2mm), (9.6pt, 5mm, 1.5mm)).at(calc.min(it.level, 3) - 1)
    if kind == "blank-sheets" { (above, below) = (1mm, 4mm) }
    block(above: above, below: below, sticky: true, breakable: false,
      text(size: size, fill: navy, weight: "bold", ..spaced(1.25), it.body))
  }
  // Formulas are in STIX, as matplotlib draws them. Signs that grow, and accents, need Typst's own font.
  show math.equation: set text(size: 11pt, weight: 400, font: (
    (name: "STIXGeneral", covers: regex("[^()\\[\\]{}|‖⟨⟩√∑∏∫∮\u{300}-\u{36f}\u{20d7}]")),
    "New Computer Modern Math", "DejaVu Sans",
  ))
  body
}

#let anchored(name, body) = if name == none { body } else [#body#label(name)]
// Tells pagination.py where a block ends.
#let end(figure) = place([#metadata(figure)<block-end>])
#let code(body) = text(font: ("DejaVu Sans Mono", "DejaVu Sans"), size: 0.92em, body)
#let small(body) = text(..small-print, body)

#let lead(body) = block(above: gap, below: gap, sticky: true, breakable: false, par(body))
#let run-in(body) = block(above: 4mm, below: 1mm, sticky: true, breakable: false, par(strong(body)))
#let part(body) = block(above: 10mm, below: 0pt, inset: (bottom: -4mm), sticky: true,
  par(text(size: 17pt, fill: navy, weight: "bold", body)))
#let rule() = block(above: 3mm, below: 3mm, line(length: 100%, stroke: 0.4pt + rgb("#999999")))

#let barred(colour, width, body, below: gap) = block(width: 100%, above: gap, below: below,
  inset: (left: 3mm + width), outset: (left: -width / 2), stroke: (left: width + colour), body)
#let quoted(body) = barred(pale, 0.6mm, body)

// Keep on one page what fits on one. Measuring lays everything out twice, so it is first tried without;
// the marks at top and bottom then tell pdf.py whether a block was too tall for that.
#let whole(body, above: gap, below: gap) = block(above: above, below: below, if measured {
  layout(page => block(width: 100%, breakable: measure(body, width: page.width).height > page.height, body))
} else {
  block(width: 100%, breakable: false, {
    block(width: 100%, spacing: 0pt, body)
    for edge in (top, bottom) { place(edge, [#metadata(none)<whole-edge>]) }
  })
})

#let note(style, body, dense: false) = {
  if style.starts-with("finding-") {
    let colour = (warning: rgb("#d9930d"), error: rgb("#b3261e")).at(style.slice(8), default: pale)
    if dense { body = text(size: 8.3pt, ..spaced(1.35), body) }
    let below = if dense { 2mm } else { 3mm }
    whole(barred(colour, 1mm, par(body)), below: below)
  } else if style == "source" {
    par(hanging-indent: 6.3mm, body)
  } else if style == "code" {
    block(above: gap, below: gap, inset: (left: 6mm), par(code(body)))
  } else if style == "top" {
    block(below: 1mm, par(text(size: 7.5pt, fill: grey, body)))
  } else if style == "remarks" {
    block(above: 3mm, below: gap, grid(columns: (0pt, 1fr), box(height: 12mm), par(body)))
  } else if style == "working" {
    block(above: 3mm, below: gap, grid(columns: (0pt, 1fr), box(height: 42mm), par(body)))
  } else if style == "note" {
    block(above: 1.3mm, below: 1.3mm, par(small(body)))
  } else {
    par(body)
  }
}

#let signature(left, right, above: 14mm) = {
  let field(body) = block(width: 100%, stroke: (top: 0.5pt), inset: (top: 1mm), par(text(size: 7.5pt, body)))
  // The room to sign in is part of the block, so that the top of a page does not swallow it.
  block(above: 0pt, below: gap, inset: (top: above), breakable: false,
    grid(columns: (1fr, 1fr), column-gutter: 14mm, field(left), if right != "" { field(right) }))
}

#let side-by-side(widths, gutter: 0pt, ..parts) = block(above: 1mm, below: 1mm,
  grid(columns: widths, column-gutter: gutter, ..parts))
#let field(body) = block(width: 100%, stroke: (bottom: 0.4pt + rgb("#999999")), body)

// A formula that is wider than the text is scaled down.
#let fitted(body, room: 142mm) = context {
  let width = measure(body).width
  if width > room { box(scale(room / width * 100%, reflow: true, box(width: width, body))) } else { box(body) }
}

#let formula(number, ..parts) = {
  set par(leading: 1.2mm)
  let body = par(parts.pos().join(h(0.1em, weak: true)))
  block(above: gap, below: 2.4mm, breakable: false, width: 100%, inset: (left: 8mm, y: 0.6mm),
    if number == none { body } else {
      grid(columns: (1fr, 10mm), align: (horizon, horizon + right), body, "(" + number + ")")
    })
}
