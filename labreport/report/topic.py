"""How a subject such as power adds to several sections of the report."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from labreport.report.blocks import Block, Section
from labreport.report.context import Context


@dataclass(frozen=True)
class Symbol:
    symbol: str  # with markup: "*P*~2~"
    meaning: str
    unit: str = ""


def used_symbols(
    report: Context, meaning: str, entries: Iterable[tuple[str, str, str, object]]
) -> Iterator[Symbol]:
    """Yield the symbols in use. An entry has a name that fills the key `meaning`, symbol, unit and use."""
    for name, symbol, unit, is_used in entries:
        if is_used:
            yield Symbol(symbol, report.say(meaning.format(name)), unit)


class Topic:
    """The base class of a topic's additions to the report. Each method adds to one chapter.

    Override what applies, and list the class in `topics/catalogue.py`. Yield nothing without data.
    """

    def __init__(self, report: Context) -> None:
        self.report = report

    def symbols(self) -> Iterable[Symbol]:
        return ()

    def summary(self) -> Iterable[Block]:
        """Return paragraphs for the summary's standard text, and tables to follow the key results."""
        return ()

    def tasks(self) -> Iterable[str]:
        """Return items for the task's list, each a noun phrase."""
        return ()

    def setup(self) -> Iterable[Block]:
        return ()

    def evaluation(self) -> Iterable[Block]:
        """Return sections of the evaluation. Any other block is printed before all sections."""
        return ()

    def uncertainty(self) -> Iterable[Block]:
        return ()

    def conclusions(self) -> Iterable[str]:
        """Return items for the list of conclusions that the uncertainty supports."""
        return ()

    def calculations(self) -> Iterable[Section]:
        """Return sample calculations. Sections with the same key become one, under the last one's title."""
        return ()

    def theory(self) -> Iterable[Section]:
        return ()


def merged(sections: Iterable[Section]) -> list[Section]:
    """Join the sections that have the same key."""
    found: dict[str, Section] = {}
    for section in sections:
        earlier = found[section.key].blocks if section.key in found else ()
        found[section.key] = replace(section, blocks=[*earlier, *section.blocks])
    return list(found.values())
