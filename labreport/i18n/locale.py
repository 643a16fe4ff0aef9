"""The languages, and the conventions of each. A language is a file `templates/locales/<code>.yaml`."""

import re
from dataclasses import dataclass
from functools import cache

from labreport.core.names import normalize_name
from labreport.core.resources import TEMPLATES

FALLBACK = "en"  # whatever a language lacks is taken from this one
LANGUAGES = tuple(sorted(file.stem for file in (TEMPLATES / "locales").glob("*.yaml")))


@dataclass(frozen=True)
class Locale:
    """How one language writes numbers, tables and nouns."""

    code: str
    name: str  # in the language itself
    spellings: list[str]  # what else a protocol may give as its `language`
    decimal_mark: str
    csv_delimiter: str
    capitalizes_nouns: bool
    before_unit: str  # the word between a quantity and its unit, as in `Δp in bar`
    protocol_file: str  # the name of a new protocol on the lab page


@cache
def get_locale(language: str) -> Locale:
    """Return the locale of one of `LANGUAGES`.

    >>> get_locale("de").decimal_mark
    ','
    """
    import yaml

    files = (TEMPLATES / "locales" / f"{code}.yaml" for code in (FALLBACK, language))
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    fallback, own = (yaml.load(file.read_bytes(), loader) for file in files)
    return Locale(language, **(fallback | own))


def guess_language(name: str) -> str:
    """Return the language that a name or a system's locale stands for, or else the fallback.

    >>> [guess_language(name) for name in ("de_AT.UTF-8", "German_Germany.1252", "Deutsch", "C")]
    ['de', 'de', 'de', 'en']
    """
    word = normalize_name(re.split(r"[\W_]", name.strip())[0])
    known = (code for code in LANGUAGES if word in map(normalize_name, (code, *get_locale(code).spellings)))
    return next(known, FALLBACK)
