"""What `labreport archive list` prints. Imports nothing heavy."""

from collections.abc import Mapping
from typing import Any

from labreport.archive.entry import CAMPAIGN
from labreport.archive.folder import Archive, Stored, Withdrawal, successors
from labreport.archive.selection import Selection
from labreport.cli.failure import print_json, report_problems
from labreport.cli.lines import echo, print_table

_COLUMNS = ("id", "date", "rig", "group", "pumps", "title", "replaced_by", "withdrawn", "erased")
_OPTIONAL = ("pumps", "replaced_by", "withdrawn", "erased")  # printed only if a campaign has them
_WIDEST_CELL = 40


def print_list(archive: Archive, selection: Selection, as_json: bool) -> None:
    campaigns, words = archive.campaigns(), archive.words
    withdrawn = archive.withdrawals()
    replaced = successors(campaigns, withdrawn)
    chosen = [campaign_json(it, replaced, withdrawn) for it in campaigns if selection.takes(it.entry)]
    for path in archive.unreadable():
        report_problems(archive.refusal(path, "damaged", file=CAMPAIGN).errors)
    if as_json:
        print_json({"campaigns": chosen, "unreadable": [str(path) for path in archive.unreadable()]})
        return
    columns = [name for name in _COLUMNS if name not in _OPTIONAL or any(row[name] for row in chosen)]
    if selection.author:
        columns.insert(columns.index("group") + 1, "authors")
    if chosen:
        heads = [words(f"archive.field.{name}") for name in columns]
        print_table([heads, *([_cell(row, name) for name in columns] for row in chosen)])
    echo(words("archive.listed", shown=len(chosen), count=len(campaigns)))


def campaign_json(
    stored: Stored, replaced: Mapping[str, str], withdrawn: Mapping[str, Withdrawal]
) -> dict[str, Any]:
    entry = stored.entry
    return {
        "id": entry.id,
        "path": str(stored.path),
        **{name: getattr(entry, name) or None for name in ("date", "rig", "title", "group")},
        "authors": entry.authors,
        "pumps": list(entry.pumps),
        "replaces": entry.replaces,
        "replaced_by": replaced.get(entry.id),
        "withdrawn": (withdrawn[entry.id].reason or "?") if entry.id in withdrawn else None,
        "erased": entry.erased or None,
    }


def _cell(row: Mapping[str, Any], column: str) -> str:
    value = row[column]
    if column == "authors":  # not cut short, since the one who was looked for may come last
        return " ".join("; ".join(value).split()) or "–"
    if column == "erased" and value:
        return str(value).partition("T")[0]
    text = " ".join((", ".join(value) if isinstance(value, list) else value or "–").split())
    return text if len(text) <= _WIDEST_CELL else f"{text[: _WIDEST_CELL - 1]}…"
