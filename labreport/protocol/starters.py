"""The starters in `protocols/starters`, one for each experiment.

`NAME.yaml` is a whole plan in English, and `NAME.svg` its sketch. `NAME.de.yaml` holds only the German words:
under `names` the words to rename, and then the entries that take the place of the English ones.
"""

import re

from labreport.core.resources import STARTERS
from labreport.i18n.locale import FALLBACK, get_locale
from labreport.i18n.wording import Wording

STARTER_FAULTS = (OSError, UnicodeError, re.error)  # of a damaged installation

_PLAN_KEYS = ("reference", "requires", "exercise")
_HEAD = re.compile(r"\A(#.*\n)*")
_NUMBERS = re.compile(r"\[[-\d.]+(, [-\d.]+)+\]")  # a single `[18,0]` could be two numbers
_INDENT = "  "


def starter_title(name: str, language: str) -> str:
    """Return the title of a starter's report, or its name if the file is damaged."""
    try:
        title = re.search(r"(?m)^  title: (.+)$", _translated(name, language))
    except STARTER_FAULTS:
        return name
    return title[1] if title else name


def starter_text(name: str, language: str, as_plan: bool = False) -> str:
    """Return a starter's protocol. Only a plan has the tasks."""
    entries = _entries(_translated(name, language), "")
    kept = [entry for key, entry in entries.items() if as_plan or key not in _PLAN_KEYS]
    head = Wording(language)("starters.plan_head" if as_plan else "starters.head")
    mark = get_locale(language).decimal_mark
    text = _NUMBERS.sub(lambda numbers: numbers[0].replace(".", mark), "".join(kept))
    return f"{head}\n{text}"


def starter_images(name: str) -> dict[str, bytes]:
    """Return a starter's sketch by its file name, if it has one."""
    return {path.name: path.read_bytes() for path in STARTERS.glob(f"{name}.svg")}


def _translated(name: str, language: str) -> str:
    """Return a starter without its opening comment. A language that has no words for it gets the English."""
    text = _read(f"{name}.yaml").replace(f"\nlanguage: {FALLBACK}\n", f"\nlanguage: {language}\n", 1)
    if not (STARTERS / f"{name}.{language}.yaml").is_file():
        return text
    words = _read(f"{name}.{language}.yaml")
    for english, own in re.findall(r"(?m)^ +(.+): (.+)$", _entries(words, "").get("names", "")):
        text = re.sub(rf"\b{re.escape(english)}\b", own, text)
    return _overlaid(text, words, "")


def _read(file: str) -> str:
    return _HEAD.sub("", (STARTERS / file).read_text(encoding="utf-8"))


def _overlaid(text: str, words: str, indent: str) -> str:
    """Return YAML in block style with the entries of `words` in place of its own. The layout stays."""
    entries = _entries(text, indent)
    for key, own in _entries(words, indent).items():
        if key not in entries:
            continue
        opening = re.search(rf"(?m)^{indent}({re.escape(key)}:|- .*)\n(?={indent} )", entries[key])
        own_opening = re.search(rf"(?m)^{indent}[^\s#].*\n", own)
        if opening and own_opening:
            inner = _overlaid(entries[key][opening.end() :], own[own_opening.end() :], indent + _INDENT)
            entries[key] = own[: own_opening.end()] + inner
        else:
            entries[key] = own
    return "".join(entries.values())


def _entries(text: str, indent: str) -> dict[str, str]:
    """Return each entry at this indentation by its key, with the comments above it and the lines below it.

    The key of a list's item is its first line.
    """
    above = r"(?:[ ]*(?:#.*)?\n)*"
    below = rf"(?:\n*{indent} .*\n)*"
    found = re.finditer(rf"(?m)^{above}{indent}(- .*|[^\s#:][^:\n]*).*\n{below}", text)
    return {entry[1]: entry[0] for entry in found}
