// Tables and figures. The measures are those of print.css.
#import "text.typ": *

#let shade = rgb("#e9eef5")
#let caption(label, body) = par(text(size: 8.3pt, ..spaced(1.35), { strong(label + ":"); " "; body }))

#let status(name, body) = table.cell(
  fill: rgb((ok: "#e3f1e4", warning: "#fcefcf").at(name, default: "#f7dcda")),
  if name in ("ok", "warning") { body } else { strong(body) },
)

#let group-header(body, span) = table.cell(colspan: span, align: center + bottom, fill: shade, body, ..if body != "" {
  (stroke: (left: 0.4pt + rgb("#8497b0"), bottom: 0.4pt + rgb("#8497b0")))
})

#let data(size, widths, numeric, indents, groups, headers, cells, ruled: false, split-rows: false, tall-header: false) = {
  let sides = numeric.map(is-number => if is-number { right } else { left })
  let insets = indents.map(more => (left: (0.45 + more) * 1em, right: 0.45em, y: 0.4mm))
  let header(body, side, inset) = table.cell(fill: shade, inset: (..inset, y: 1.05mm), align: side + bottom, body)
  let head = (
    table.hline(stroke: 0.8pt + navy), ..groups.map(group => group-header(..group)),
    ..headers.zip(sides, insets).map(pair => header(..pair)), table.hline(stroke: 0.4pt + navy),
  )
  set text(size: size, ..spaced(1.3))
  set table.cell(breakable: split-rows)
  table(
    columns: widths, align: sides.map(side => side + top), inset: insets,
    stroke: if ruled { (top: 0.3pt + rgb("#ccd3dc"), rest: none) },
    ..if tall-header { head } else { (table.header(..head),) },
    ..cells,
    table.hline(stroke: 0.8pt + navy),
  )
}

#let captioned-table(anchor, label, title, grid, note, short: true, tall-caption: false) = block(
  above: 4mm, below: 4.5mm, breakable: not short, {
    if label != none { block(below: 1.5mm, sticky: true, breakable: tall-caption, anchored(anchor, caption(label, title))) }
    block(above: 0pt, below: 0pt, sticky: note != "", grid)
    if note != "" { block(above: 1.5mm, par(small(note))) }
  },
)

#let blank-table(headers, rows) = {
  set text(size: 8.3pt, ..spaced(1.2))
  block(above: 1mm, below: 0pt, table(
    columns: (11mm, ..(1fr,) * (headers.len() - 1)), rows: (auto, 7mm), stroke: 0.4pt + rgb("#777777"),
    align: center + horizon, inset: (x: 0pt, y: 0.8mm), fill: (_, y) => if y == 0 { shade },
    table.header(..headers),
    ..range(rows).map(row => (str(row + 1), ..(none,) * (headers.len() - 1))).flatten(),
  ))
}

// An image at its own size, or smaller where it lacks room. A pixel is 1/96 inch, as in HTML.
#let sized(file, alt, width, tallest) = {
  let own = measure(image(file))
  let most = if file.ends-with(".svg") { 1 } else { 0.75 }
  let share = calc.min(most, width / own.width, tallest / own.height)
  image(file, alt: alt, width: own.width * share, height: own.height * share)
}

#let picture(file, alt, tallest: 205mm) = if file != none {
  block(width: 100%, spacing: 0pt, layout(room => align(center, sized(file, alt, room.width, tallest))))
}

#let legend(halves) = block(above: 2mm, below: 2mm, {
  set text(size: 8pt, ..spaced(1.3))
  set par(spacing: 0.5mm)
  let entry((number, body)) = par({ strong(str(number)); "\u{2002}"; body })
  grid(columns: 2, column-gutter: 6mm, align: left, ..halves.map(half => half.map(entry).join()))
})

#let captioned-figure(anchor, label, title, image, note, halves: (), tall-caption: false) = block(
  above: 3mm, below: 4mm, width: 100%, breakable: tall-caption, {
    set align(center)
    anchored(anchor, block(width: 100%, spacing: 0pt, image))
    if halves.any(half => half.len() > 0) { legend(halves) }
    if label != none { block(above: 1.5mm, below: 0pt, caption(label, title)) }
    if note != "" { block(above: 1.3mm, par(small(note))) }
  },
)

#let figure-row(..figures) = block(above: 3mm, below: 4mm, breakable: false,
  grid(columns: (1fr,) * figures.pos().len(), inset: (x: 1.5mm), ..figures))
