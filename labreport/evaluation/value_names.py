"""Results by their dotted names, such as `5.backflow.onset.flow`. A name is a path in the JSON document."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from labreport.core.result_value import ResultValue
from labreport.evaluation.results.outputs import OutputTree, Word, rows_of
from labreport.evaluation.results.power import scaled_name
from labreport.evaluation.results.run import Results
from labreport.evaluation.results.table import Rows
from labreport.i18n.columns import column_label
from labreport.i18n.wording import Wording

Path = tuple[str, ...]
_BY_OWN_NAME = ("columns", "pumps", "tables")  # what follows these is the authors' own name
_UNNAMED = (
    *_BY_OWN_NAME,
    "readings",
    "points",
    "motor",
    "coefficients",
    "agreement",
    "without_dp",
)  # in labels


@dataclass(frozen=True)
class NamedValue:
    path: Path
    value: ResultValue | Word

    @property
    def name(self) -> str:
        return ".".join(self.path)

    def label(self, words: Wording) -> str:
        return label_of(self.path, words)


def label_of(path: Path, words: Wording) -> str:
    """Say what a value is: `Head (Measurement 1, row 3)`."""
    root, *steps = path
    if root == "results" and steps[1:2] in ([], ["groups"]):
        group = ".".join(steps[2:])
        return "".join(steps[:1]) + f" ({group})" * bool(group)
    places = [] if root in ("fluid", "tables") else [words("common.measurement", id=root)]
    quantity = max(
        (place for place, step in enumerate(steps) if not step[0].isdigit() or place == 0), default=0
    )
    name = ""
    for place, step in enumerate(steps):
        above = path[place]
        if place == quantity:
            name = _quantity_name(step, "columns" if root == "tables" else above, words)
        elif above in _BY_OWN_NAME:
            places.append(step)
        elif above == "scaled" and step.endswith("mm"):
            places.append(words("values.number.impeller", number=step.removesuffix("mm")))
        elif step[0].isdigit():
            key = f"values.number.{above}"
            counted = "row" if place < quantity and above != "basis" else "other"
            places.append(words(key if key in words else f"values.number.{counted}", number=step))
        elif (key := f"values.part.{step}") in words:
            places.append(words(key))
    return f"{name} ({', '.join(places)})" if places else name


def is_known_step(step: str, above: str, words: Wording) -> bool:
    """Whether a part of a name may occur in some protocol, below the part `above`."""
    keys = (f"{area}.{step}" for area in ("values.quantity", "values.part", "values.number", "columns.label"))
    return (
        step.removesuffix("mm").isdecimal()
        or above in _BY_OWN_NAME
        or step in _UNNAMED
        or any(key in words for key in keys)
    )


def _quantity_name(step: str, above: str, words: Wording) -> str:
    if above == "pumps":
        return words("values.speed_of", pump=step)
    key = f"values.quantity.{step}"
    return words(key) if key in words and above != "columns" else column_label(step, words)


class ValueNames:
    """Looks up one value, or lists them all. A measurement is expanded when it is first asked for."""

    def __init__(self, results: Results) -> None:
        self._tree = OutputTree(results.protocol.fluid)
        tables = {table.source.name: {"readings": Rows(table._with_constants)} for table in results.tables}
        runs = {run.id: run for run in results.measurements}
        self._roots: dict[str, Any] = {"fluid": results._fluid, **runs, "tables": tables}
        if results.protocol.results:
            named = results.results.items()
            self._roots["results"] = {
                name: {"groups": dict(one.groups)} if one.groups else one.value for name, one in named
            }
        self._visited: dict[Path, dict[str, Any]] = {}  # a table's row is slow to build

    def __iter__(self) -> Iterator[NamedValue]:
        return self.listed(all_rows=True)

    def listed(self, all_rows: bool) -> Iterator[NamedValue]:
        """Yield the values in the order of the JSON document; of each table `all_rows`, or the first."""
        return self._below((), self._roots, all_rows)

    def find(self, name: str) -> NamedValue | None:
        path, node = self._follow(name)
        return NamedValue(path, node) if ".".join(path) == name and _is_value(node) else None

    def is_absent(self, name: str) -> bool:
        """Whether the name leads into a result that this protocol does not give."""
        _, node = self._follow(name)
        is_empty = node == [] or (isinstance(node, Rows) and not len(node.table))
        return node is None or is_empty or (isinstance(node, float) and math.isnan(node))

    def is_group(self, name: str) -> bool:
        """Whether the name is that of several values, such as a point or a table."""
        path, node = self._follow(name)
        return ".".join(path) == name and isinstance(node, dict | list | Rows) and not self.is_absent(name)

    def _follow(self, name: str) -> tuple[Path, Any]:
        """Return the longest beginning of a name that exists, and what stands there."""
        path: Path = ()
        node, rest = self._roots, name
        while rest:
            wanted = (*path, rest.partition(".")[0])
            if wanted not in self._visited:
                self._visited[wanted] = self._children(path, node, wanted[-1])
            children = self._visited[wanted]
            steps = [step for step in children if f"{rest}.".startswith(f"{step}.")]
            if not steps:
                break
            step = max(steps, key=len)  # ids and speeds may have a dot of their own
            path, node, rest = (*path, step), self._expanded(children, step), rest[len(step) + 1 :]
        return path, node

    def _below(self, path: Path, node: Any, all_rows: bool) -> Iterator[NamedValue]:
        if _is_value(node):
            yield NamedValue(path, node)
        is_table = (isinstance(node, Rows) and path[-1] != "pairs") or path[-2:] == ("system", "table")
        children = self._children(path, node, "1" if is_table and not all_rows else None)
        for step in ["1"] if is_table and not all_rows and "1" in children else children:
            yield from self._below((*path, step), self._expanded(children, step), all_rows)

    def _expanded(self, children: dict[str, Any], step: str) -> Any:
        if hasattr(children[step], "_outputs"):
            children[step] = self._tree.of(children[step])
        return children[step]

    @staticmethod
    def _children(path: Path, node: Any, row: str | None) -> dict[str, Any]:
        """Return what stands below a node. Of a table that is one `row`, or all."""
        if isinstance(node, Rows) and not node.is_curve:
            return {str(cells["row"]): cells for cells in rows_of(node, row)}
        if isinstance(node, list) and path[-1] == "scaled":
            return {
                scaled_name(item["speed"], item["impeller_from"] and item["impeller"]): item for item in node
            }
        if isinstance(node, list):
            return {str(place): item for place, item in enumerate(node, 1)}
        return node if isinstance(node, dict) else {}


def _is_value(node: object) -> bool:
    return isinstance(node, Word) or (isinstance(node, ResultValue) and math.isfinite(node))


def value_records(results: Results, words: Wording) -> list[dict[str, Any]]:
    """Return every number that has a name, in SI units, with its label in the language of `words`."""
    return [
        {
            "name": named.name,
            "value": float(value),
            "U": value.U,
            "kind": value.kind,
            "extrapolated": value.extrapolated,
            "warnings": list(value.warnings),
            "label": named.label(words),
        }
        for named in ValueNames(results)
        if isinstance(value := named.value, ResultValue)
    ]
