"""A table's columns as they were typed."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field

from labreport.core.columns import column_type
from labreport.core.errors import Location
from labreport.core.units import Unit
from labreport.protocol.tables.headers import read_header
from labreport.protocol.yaml.nodes import Scalar


@dataclass
class TypedColumn:
    header: Scalar
    name: str | None
    unit: str | Unit = ""  # as the header spells it, or as the key `units` of a file sets it
    cells: Sequence[Scalar] = field(default_factory=list)
    letter: str = ""  # in a file or a pasted table
    assigned: bool = False  # the key `columns` gave it its name
    alias: str = ""  # the symbol in its header, where formulas or diagrams call a known column by that
    other_unit: str = ""  # that the sheet's number format shows, where the header has another
    may_be_row_numbers: Scalar | None = None  # if so, the cell beside its first one is its first reading
    optional: bool = False  # it is left out, and not refused, where it cannot be read

    @property
    def lettered(self) -> str:
        return f"{self.header.text} ({self.letter})" if self.letter else self.header.text

    @property
    def header_with_unit(self) -> str:
        """The header, with the unit that a row of units or the cells' format gives."""
        text, unit = self.header.text, self.unit if isinstance(self.unit, str) else self.unit.symbol
        return f"{text} [{unit}]" if unit and not read_header(text).unit and not text.endswith(unit) else text

    @property
    def holds_readings(self) -> bool:
        """Whether a number in it makes a row a reading: it gives flow or Δp, or is raw input."""
        return is_essential(self.name) or (self.name is not None and column_type(self.name) is None)


@dataclass
class TypedTable:
    columns: list[TypedColumn]  # those that count, of equal length
    ignored: list[TypedColumn]  # the others, without their cells
    in_lists: bool = False  # typed in YAML, where a comma between digits is never one of thousands
    spare: Callable[[], list[TypedColumn]] = list  # a grid's other columns, split on request
    unused: list[tuple[str, list[str]]] = field(default_factory=list)  # headers and texts of ignored columns
    is_in_protocol: bool = True  # typed or pasted there, and not in a file of its own
    separator: str = ""  # between the cells of a text
    # The cells for which a sheet shows an error or stores no value: cause, row, header and location.
    gaps: list[tuple[str, int, str, Location]] = field(default_factory=list)
    causes: dict[int, str] = field(default_factory=dict)  # why a row of a sheet may lack a reading

    def leave_out(self, column: TypedColumn) -> None:
        self.columns = [other for other in self.columns if other is not column]
        self.ignored.append(column)
        self.unused.append((column.header_with_unit, [cell.text for cell in column.cells]))


def is_timing(name: str | None) -> bool:
    return name is not None and name.rstrip("0123456789") == "time"


def has_flow(names: Collection[str | None]) -> bool:
    return "flow" in names or ("volume" in names and any(map(is_timing, names)))


def has_rise(names: Collection[str | None]) -> bool:
    return "dp" in names or "head" in names or ("p_out" in names and ("p_in" in names or "vacuum" in names))


def is_essential(name: str | None) -> bool:
    """Tell whether a column, once chosen, gives the flow or the pressure rise."""
    known = column_type(name or "")
    return known is not None and known.is_essential
