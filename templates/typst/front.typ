// The cover and the contents. The measures are those of report.css.
#import "text.typ": *
#import "figures.typ": sized

#let masthead(institution, logo, size, tallest, least) = grid(
  columns: (1fr, auto), column-gutter: if logo == none { 0pt } else { 8mm },
  grid(columns: (0pt, 1fr), box(height: least), par(text(size: size, fill: navy, institution))),
  if logo != none and logo.first() != none { context sized(..logo, 55mm, tallest) },
)

#let title-lines(subtitle, title, sizes, ..spacing) = block(
  width: 100%, stroke: (y: 1.2pt + navy), ..spacing, {
    par(text(size: sizes.first(), fill: grey, subtitle))
    par(text(size: sizes.last(), fill: navy, weight: "bold", ..spaced(1.25), title))
  },
)

#let facts(rows, size, apart) = text(size: size, table(
  columns: (42mm, 1fr), stroke: none, inset: (x: 0pt, top: 0pt, bottom: apart),
  ..rows.map(((label, lines)) => (text(fill: grey, label), lines).map(table.cell.with(breakable: true))).flatten(),
))

#let cover(title, subtitle, institution, rows, dated, logo: none, crowded: false) = page(
  header: none, footer: none, {
    let either(usual, tight) = if crowded { tight } else { usual }
    masthead(institution, logo, 13pt, 28mm, either(40mm, 28mm))
    title-lines(subtitle, title, (12pt, either(22pt, 16pt)),
      inset: (top: 8.4mm, bottom: 9.6mm), above: either(12mm, 4mm), below: either(22mm, 10mm))
    if rows.len() > 0 { facts(rows, either(10.5pt, 9pt), 2.5mm) }
    block(above: either(20mm, 6mm), par(text(size: either(10.5pt, 9pt), dated)))
  },
)

#let title-block(title, subtitle, institution, rows, dated, logo: none, crowded: false) = {
  if institution != "" or logo != none { masthead(institution, logo, 10.5pt, 14mm, 0pt) }
  title-lines(subtitle, title, (9pt, 16pt), inset: (top: 2.9mm, bottom: 3.4mm), above: 2mm, below: 3mm)
  if rows.len() > 0 { facts(rows, 9pt, 0.4mm) }
  if dated != "" { block(above: 2.5mm, par(dated)) }
}

// Level 0 is a figure or a table.
#let contents-line(level, anchor, number, title) = {
  let indent = if level == 0 { 22.5pt } else { 34.5pt }
  let target = label(anchor)
  set text(..spaced(1.3), size: if level == 0 { 8.3pt } else { 9pt }, weight: if level == 1 { 700 } else { 400 })
  block(
    above: if level == 1 { 1.7mm } else if level == 0 { 0.3mm } else { 0.6mm }, below: 0pt, width: 100%,
    breakable: false, inset: (left: if level > 2 { indent } else { 0pt }, right: 9mm), {
      par(hanging-indent: indent, link(target, { box(width: indent, number); title }))
      place(bottom + right, dx: 9mm, link(target, context str(locate(target).page())))
    },
  )
}
