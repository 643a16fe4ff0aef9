"""Lists of numbers, in which a comma may separate values or be decimal."""

import re
from collections.abc import Callable, Iterator

from labreport.protocol import limits
from labreport.protocol.input_error import InputError
from labreport.protocol.values import numerals
from labreport.protocol.values.any_unit import any_unit
from labreport.protocol.values.measures import Measure
from labreport.protocol.values.numerals import is_blank, numeral
from labreport.protocol.values.quantities import ParseContext, Quantity, read_quantity, scalar
from labreport.protocol.yaml.nodes import Items, Node, Scalar

ListParse = list[Scalar]  # one way to split a list

_SEPARATOR = re.compile(r";|,(?=\s|$)|\n")
_WORD = re.compile(r"[^ \t]+")
_LEADING_ZERO = re.compile(r"[-−]?0\d+(?![\d.,])")


def is_number(text: str) -> bool:
    """Tell whether text is a number, bare or with any unit, such as `0,5 A`."""
    if numerals.is_number(text):
        return True
    found = numeral(text)
    return found is not None and found.unit[:1].isalpha() and any_unit(found.unit) is not None


def list_parses(node: Node) -> list[ListParse]:
    """Return every way to read a list. Where values are set apart otherwise, a bare comma is decimal.

    >>> from labreport.protocol.yaml import compose
    >>> [[cell.text for cell in cells] for cells in list_parses(compose("[80,55]", ""))]
    [['80', '55'], ['80,55']]
    """
    items = [scalar(item) for item in node.items] if isinstance(node, Items) else [scalar(node)]
    if isinstance(node, Scalar) and node.text[:1] + node.text[-1:] == "()":
        return list_parses(
            Items(node.file, node.line, node.column, items=[node.part(node.text[1:-1], 1)], inline=True)
        )
    if any(len(item.text) > limits.ROWS and _surely_too_long(item.text) for item in items):
        raise InputError(node.location, "too_many_rows", limit=limits.ROWS)
    cells = [cell for item in items for cell in _separated(item)]
    if len(cells) != 1:
        return [[value for cell in cells for value in _values(cell)]]
    words = _words(cells[0])
    if len(words) > 1:
        split = [_with_last_unit([value for word in words for value in _values(word)])]
        grouped = is_number(cells[0].text)  # as in 2 400
        return [cells] if grouped and _has_leading_zero(words) else split + [cells] * grouped
    if isinstance(node, Items) and not node.inline:
        return [cells]
    return _bare_comma_readings(cells[0], bracketed=isinstance(node, Items))


def only_parse(node: Node, readings: list[ListParse]) -> ListParse:
    if len(readings) > 1:
        first, second = (shown(reading) for reading in readings[:2])
        raise InputError(node.location, "two_readings", first=first, second=second)
    return readings[0]


def shown(reading: ListParse) -> str:
    texts = [cell.text.replace(",", ".") for cell in reading]
    return "[" + ", ".join(texts if len(texts) <= 8 else [*texts[:8], "…"]) + "]"


def read_quantities(node: Node, measure: Measure, scope: ParseContext) -> list[Quantity]:
    def read(reading: ListParse) -> list[Quantity]:
        return [read_quantity(cell, measure, scope) for cell in reading]

    readings = list_parses(node)
    if "speed" in measure.kinds:  # hundreds have no decimals
        split = [[part for cell in cells for part in _split_hundreds(cell)] for cells in readings]
        readings = list({shown(cells): cells for cells in split}.values())
    return read(only_parse(node, allowed(readings, read)))


def _split_hundreds(cell: Scalar) -> ListParse:
    return _pieces(cell) if _long(_pieces(cell), 3) else [cell]


def allowed(readings: list[ListParse], read: Callable[[ListParse], object]) -> list[ListParse]:
    """Keep the readings that are not refused; if all are, the first."""

    def passes(reading: ListParse) -> bool:
        try:
            read(reading)
        except InputError:
            return False
        return True

    return readings if len(readings) == 1 else list(filter(passes, readings)) or readings[:1]


def _surely_too_long(text: str) -> bool:
    words = len(text.split()) // (2 if re.search(r"[^\W\d]", text) else 1)  # each may have a unit
    return max(text.count(";"), text.count(", "), text.count(",") // 2, words) > limits.ROWS


def _separated(item: Scalar) -> Iterator[Scalar]:
    if not _SEPARATOR.search(item.text):
        yield item
        return
    offset = 0
    for piece in _SEPARATOR.split(item.text.rstrip().removesuffix(";").removesuffix(",")):
        yield item.part(piece.strip(), offset + len(piece) - len(piece.lstrip()))
        offset += len(piece) + 1


def _words(cell: Scalar) -> ListParse:
    """Split at spaces, leaving each unit with its number. Text that is no row of numbers stays whole."""
    words: ListParse = []
    for found in _WORD.finditer(cell.text.replace("\u00a0", " ")):
        if is_number(found[0]) or is_blank(found[0]) or not words:
            words.append(cell.part(found[0], found.start()))
        elif len(words[-1].text) < 80:
            words[-1].text += " " + found[0]
    signed = len(words) == 2 and words[0].text in "-−–"
    numbers = all(numeral(word.text) or is_blank(word.text) for word in words)
    return words if len(words) > 1 and numbers and not signed else [cell]


def _values(cell: Scalar) -> ListParse:
    """Return the values in an item of a list, of which there is normally one."""
    if is_number(cell.text):
        pieces = _pieces(cell) if len(cell.text) > 8 else []
        return pieces if len(pieces) == 2 and _long(pieces, 4) else [cell]
    if len(words := _words(cell)) > 1:
        return words
    pieces = _pieces(cell)
    return pieces if sum("." in piece.text for piece in pieces) > 1 else [cell]


def _pieces(cell: Scalar) -> ListParse:
    pieces, offset = [], 0
    for text in cell.text.split(","):
        pieces.append(cell.part(text, offset))
        offset += len(text) + 1
    return pieces


def _bare_comma_readings(cell: Scalar, bracketed: bool) -> list[ListParse]:
    """Return the ways to read commas without a space.

    All commas separate values, or every second one is decimal. Outside brackets, a lone one is decimal.
    """
    pieces = _pieces(cell)
    whole = is_number(cell.text)
    if len(pieces) == 1 or not pieces[0].text or (whole and not bracketed and not _long(pieces, 4)):
        return [[cell]]
    readings = [] if _has_leading_zero(pieces) else [pieces]
    if len(pieces) % 2 == 0 and not _long(pieces, 4 if len(pieces) == 2 else 3):
        twos = zip(pieces[::2], pieces[1::2], strict=True)
        paired = [left.part(f"{left.text},{right.text}") for left, right in twos]
        readings += [paired] if all(is_number(pair.text) for pair in paired) else []
    return readings or [[cell]]


def _long(pieces: ListParse, digits: int) -> bool:
    """Tell whether decimal commas would give numbers more precise than any instrument: 2000,2400."""
    return all(len(piece.text) >= digits and piece.text[:digits].isdigit() for piece in pieces)


def _has_leading_zero(cells: ListParse) -> bool:
    return any(_LEADING_ZERO.match(cell.text) for cell in cells)


def _with_last_unit(cells: ListParse) -> ListParse:
    """Give every cell the last one's unit. In `460 450 430 mbar` the unit holds for all."""
    *first, last = [numeral(cell.text) for cell in cells]
    if not last or not last.unit or any(found and found.unit for found in first):
        return cells
    return [c if is_blank(c.text) else c.part(f"{c.text} {last.unit}") for c in cells[:-1]] + cells[-1:]
