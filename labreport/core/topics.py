"""The list of topics, and how each layer finds a topic's module by its name."""

from collections.abc import Iterator, Sequence
from importlib import import_module
from importlib.util import find_spec
from typing import Any

# In the order in which they are evaluated and printed.
TOPICS = (
    "single", "combination", "equal_pumps", "unequal_pumps", "pipework", "power", "speed", "datasheet",
    "guarantee", "suction", "formulas", "own_diagrams",
)  # fmt: skip


def topic_attributes(package: str, attribute: str, topics: Sequence[str] = TOPICS) -> Iterator[Any]:
    """Yield `<package>.<topic>.<attribute>` of every topic that has it."""
    for topic in topics:
        module = import_module(name) if find_spec(name := f"{package}.{topic}") else None
        if hasattr(module, attribute):
            yield getattr(module, attribute)
