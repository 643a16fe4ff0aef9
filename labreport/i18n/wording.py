"""The wording, with fallback to English, read from `templates/wording/<language>/<area>.yaml`."""

import datetime
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import yaml

from labreport.core.resources import TEMPLATES
from labreport.i18n.locale import FALLBACK, Locale, get_locale
from labreport.i18n.symbols import Renamed, Symbol, renamed_markup

PLACEHOLDER = re.compile(r"\{(\w+)\}")
_BARE_GROUP = re.compile(r"\d[\d./-]*[A-Za-z]?|\w")
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
# Schools' files and templates may still use the names that releases up to 1.1.0 gave these areas.
RENAMED_AREAS = {"implied": "equal_pumps", "pipes": "pipework", "weaker": "unequal_pumps"}


class Notice(str):
    """A sentence for the author. It keeps its key and values, so that the lab page can word it anew."""

    _key: str
    _values: Mapping[str, object]


@dataclass(frozen=True)
class Wording:
    """Looks up sentences by `area.key.subkey` and fills their `{placeholders}`.

    An entry with the subkeys `one` and `other` is chosen by the value `count`.

    >>> Wording("de").join(["P1", "P2", "P3"])
    'P1, P2 und P3'
    """

    language: str
    overrides: Mapping[str, str] = field(default_factory=dict)  # full key to text
    symbols: Mapping[str, Symbol] = field(default_factory=dict)  # a protocol's own, by the quantity's name
    renamed: Renamed = field(default_factory=dict)  # those of them that the wording has another symbol for

    @property
    def locale(self) -> Locale:
        return get_locale(self.language)

    def __call__(self, key: str, /, **values: object) -> str:
        return PLACEHOLDER.sub(lambda match: str(values[match[1]]), self.pattern(key, values.get("count")))

    def __contains__(self, key: str) -> bool:
        key = current_key(key)
        return key in entries(self.language, key.partition(".")[0])

    def remedy(self, key: str, /, **values: object) -> str:
        """Return the advice for a finding's sentence: the entry `<key>_remedy`, if there is one."""
        return self(f"{key}_remedy", **values) if f"{key}_remedy" in self else ""

    def notice(self, key: str, /, **values: object) -> Notice:
        notice = Notice(self(key, **values))
        notice._key, notice._values = key, values
        return notice

    def pattern(self, key: str, count: object = None) -> str:
        """Return the entry with its placeholders unfilled."""
        pattern = self.typed_pattern(key, count)
        return renamed_markup(pattern, self.renamed) if self.renamed else pattern

    def typed_pattern(self, key: str, count: object = None) -> str:
        """Return the entry as its file has it, with the usual symbols."""
        key = current_key(key)
        if key not in self:
            key += ".one" if count == 1 else ".other"
        if key in self.overrides:
            return self.overrides[key]
        return entries(self.language, key.partition(".")[0])[key]

    def join(self, items: Iterable[object], conjunction: str = "and") -> str:
        """List items in running text, with `and` or `or` before the last."""
        *first, last = [str(item) for item in items] or [""]
        return f"{', '.join(first)} {self('common.' + conjunction)} {last}" if first else last

    def group(self, name: str) -> str:
        """Return a group's name so that it can stand alone.

        >>> [Wording("de").group(name) for name in ("4", "B", "1.10", "Gruppe 4", "Nord", "")]
        ['Gruppe 4', 'Gruppe B', 'Gruppe 1.10', 'Gruppe 4', 'Nord', '']
        """
        return f"{self('report.cover.group')} {name}" if _BARE_GROUP.fullmatch(name) else name

    def date(self, day: datetime.date) -> str:
        return self("common.date", day=day.day, month=self(f"common.months.{day.month}"), year=day.year)


def current_key(key: str) -> str:
    """Return a key, or an area, under today's name of its area."""
    area = key.partition(".")[0]
    return RENAMED_AREAS[area] + key.removeprefix(area) if area in RENAMED_AREAS else key


@cache
def entries(language: str, area: str) -> dict[str, str]:
    """Return one area's wording as full key to text, in English where the language lacks an entry."""
    own = own_entries(language, area)
    return own if language == FALLBACK else entries(FALLBACK, area) | own


def own_entries(language: str, area: str) -> dict[str, str]:
    """Return what one shipped wording file holds; nothing if the language has no such file."""
    file = TEMPLATES / "wording" / language / f"{area}.yaml"
    return dict(_flatten(area, yaml.compose(file.read_bytes(), _LOADER))) if file.is_file() else {}


def _flatten(prefix: str, node: Any) -> Iterator[tuple[str, str]]:
    if isinstance(node, yaml.MappingNode):
        for key, child in node.value:
            yield from _flatten(f"{prefix}.{key.value}", child)
    else:
        yield prefix, node.value
