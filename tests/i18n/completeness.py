"""Lists what a language lacks, and where its placeholders or markup differ from the English.

A translator runs `python tests/i18n/completeness.py es`. `--all` adds the messages that may stay English.
"""

import argparse
import re
from collections import Counter

from labreport.core.resources import TEMPLATES
from labreport.i18n.locale import FALLBACK
from labreport.i18n.wording import PLACEHOLDER, own_entries

# These areas are printed in no report, finding or blank sheet, so a language may leave them to English.
MESSAGE_AREAS = {
    "archive",
    "bundle",
    "cli",
    "engines",
    "errors",
    "keys",
    "marking_page",
    "serve",
    "tasks",
    "web",
}
PRINTED_MESSAGES = ("errors.fault.", "errors.fault_remedy.")  # quoted by the findings on formulas
# A language may give any column a symbol of its own, where the English one is built in.
OWN_SYMBOLS = "columns.symbol."
ALWAYS_FILLED = {"V", "Δp", "pressure", "pressure_within", "count"}
OPTIONAL = re.compile(r"\[\[((?:\[\[[^\[\]]+\]\]|.)+?)\]\]")


def wording_of(language):
    """Return all that the language's own files hold, as full key to text."""
    files = sorted((TEMPLATES / "wording" / language).glob("*.yaml"))
    return {key: text for file in files for key, text in own_entries(language, file.stem).items()}


def is_printed(key):
    return key.partition(".")[0] not in MESSAGE_AREAS or key.startswith(PRINTED_MESSAGES)


def missing(own, english, everything=False):
    """Return the English entries that have no translation."""
    return {
        key: text for key, text in english.items() if not own.get(key) and (everything or is_printed(key))
    }


def faults(own, english):
    """Return what is wrong with each faulty entry."""
    found = {key: _fault(key, text, english.get(key)) for key, text in own.items()}
    return {key: fault for key, fault in found.items() if fault}


def _fault(key, text, original):
    if original is None:
        return "" if key.startswith(OWN_SYMBOLS) else "English has no such entry"
    used, wanted = (set(PLACEHOLDER.findall(each)) - ALWAYS_FILLED for each in (text, original))
    if used != wanted:
        return f"has the placeholders {sorted(used)}, and needs {sorted(wanted)}"
    if _markup(text) != _markup(original):
        return f"has other markup than: {original}"
    if lacking := _optional(original) - _optional(text):
        return f"needs [[ ]] round the words that go with {sorted(lacking)}"
    return ""


def _markup(text):
    """Count the marks of italics and subscripts, and any stray brace or double bracket."""
    unmarked = OPTIONAL.sub(r"\1", OPTIONAL.sub(r"\1", PLACEHOLDER.sub("", text)))
    return Counter(re.findall(r"[*~{}]|\[\[|\]\]", unmarked))


def _optional(text):
    return {name for part in OPTIONAL.findall(text) for name in PLACEHOLDER.findall(part)}


def listed(entries):
    return "\n".join(f"{key}: {text}" for key, text in entries.items())


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language")
    parser.add_argument("--all", action="store_true", help="also list the messages that may stay English")
    arguments = parser.parse_args()
    own, english = wording_of(arguments.language), wording_of(FALLBACK)
    for title, entries in (
        ("missing", missing(own, english, arguments.all)),
        ("faulty", faults(own, english)),
    ):
        print(f"{len(entries)} {title}\n{listed(entries)}".rstrip())
