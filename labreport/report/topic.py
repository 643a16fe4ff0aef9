"""How a subject such as power adds to several sections of the report."""

from collections.abc import Iterable
from dataclasses import dataclass

from labreport.report.blocks import Block, Section
from labreport.report.context import Context


@dataclass(frozen=True)
class Symbol:
    symbol: str  # with markup: "*P*~2~"
    meaning: str
    unit: str = ""


class Topic:
    """Override what applies, and list the class in `sections/topics.py`. Yield nothing without data."""

    def __init__(self, report: Context) -> None:
        self.report = report

    def symbols(self) -> Iterable[Symbol]:
        return ()

    def summary(self) -> Iterable[Block]:
        """Paragraphs join the summary's standard text; a table follows the key results."""
        return ()

    def tasks(self) -> Iterable[str]:
        """Items of the task's list, each a noun phrase."""
        return ()

    def setup(self) -> Iterable[Block]:
        return ()

    def evaluation(self) -> Iterable[Section]:
        return ()

    def uncertainty(self) -> Iterable[Block]:
        return ()

    def calculations(self) -> Iterable[Section]:
        return ()

    def theory(self) -> Iterable[Section]:
        return ()
