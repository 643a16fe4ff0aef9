"""Units that a spreadsheet shows through its cells' number format."""

from collections.abc import Sequence

from labreport.protocol.tables.grid import Native, texts_of
from labreport.protocol.tables.typed import TypedColumn
from labreport.protocol.yaml.nodes import Scalar


def take_shown_unit(column: TypedColumn) -> None:
    """Give a column the unit that its number format shows. The header's goes first, with a warning."""
    shown = shown_units(texts_of(column.cells))
    if len(shown) > 1:
        column.cells = [_with_shown_unit(cell) for cell in column.cells]
    elif shown and not column.unit:
        column.unit = shown[0]
    elif shown:
        column.other_unit = shown[0]


def shown_units(texts: Sequence[str]) -> list[str]:
    """Return the units that these cells' formats show. If any has one, "" stands for numbers without."""
    units = {kind.unit for kind in set(map(type, texts)) if issubclass(kind, Native)}
    return sorted(units) if any(units) else []


def _with_shown_unit(cell: Scalar) -> Scalar:
    return cell.part(f"{cell.text} {cell.text.unit}".strip()) if isinstance(cell.text, Native) else cell
