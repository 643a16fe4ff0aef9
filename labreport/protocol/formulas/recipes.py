"""Ready-made formulas for common instruments, read from `templates/recipes.yaml`."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import yaml

from labreport.core.names import normalize_name
from labreport.core.resources import TEMPLATES
from labreport.i18n.wording import Wording
from labreport.protocol.formulas.parser import NAME
from labreport.protocol.values.any_unit import any_unit


@dataclass(frozen=True)
class Recipe:
    """Lines to copy into `rig`. The constants' values are examples, to be replaced by the rig's own."""

    name: str
    title: str
    supplies: str  # flow, dp, power, or own for a further column
    columns: Mapping[str, str]  # those to write down, each with an example of its unit
    constants: Mapping[str, str]
    formulas: Mapping[str, str]
    tables: Mapping[str, Mapping[str, object]]
    clues: Mapping[str, str]  # by column: words in a header that suggest it; `*` if its unit is enough


@cache
def recipes(language: str) -> dict[str, Recipe]:
    """Return the recipes by name, with their titles in this language."""
    words = Wording(language)
    entries = yaml.load((TEMPLATES / "recipes.yaml").read_bytes(), yaml.BaseLoader)
    empty: dict[str, object] = {"constants": {}, "tables": {}, "clues": {}}
    return {
        name: Recipe(name, words(f"recipes.title.{name}"), **(empty | entry))
        for name, entry in entries.items()
    }


def offer(supplies: str, columns: Sequence[tuple[str, str | None, str]], words: Wording) -> str:
    """Return the lines of the first recipe that a table's spare columns suggest, or nothing.

    Each column is given as its header, the name by which a formula could read it, and its unit.
    """
    for recipe in recipes(words.language).values():
        found = _matched(recipe, columns) if recipe.supplies == supplies and recipe.clues else None
        if found:
            return _lines(recipe, found, words)
    return ""


def _matched(
    recipe: Recipe, columns: Sequence[tuple[str, str | None, str]]
) -> dict[str, tuple[str, str | None]] | None:
    found: dict[str, tuple[str, str | None]] = {}
    for name, clues in recipe.clues.items():
        wanted = any_unit(recipe.columns[name])
        for header, label, spelling in columns:
            unit = any_unit(spelling)
            alike = unit is not None and wanted is not None and unit.dimension == wanted.dimension
            hinted = any(_suggests(clue, header, label) for clue in clues.split())
            if alike and hinted and (header, label) not in found.values():
                found[name] = header, label
                break
        else:
            return None
    return found


def _suggests(clue: str, header: str, label: str | None) -> bool:
    return clue == "*" or (clue == label if len(clue) < 3 else normalize_name(clue) in normalize_name(header))


def _lines(recipe: Recipe, found: Mapping[str, tuple[str, str | None]], words: Wording) -> str:
    taken = {*recipe.constants, *recipe.formulas, "g", "rho", "pi"}
    labels = {name: label for name, (_, label) in found.items() if label and label not in taken}
    sentences = [words("recipes.offer_lines")]
    sentences += [words("recipes.own_values")] * bool(recipe.constants)
    sentences += [
        words("recipes.rename", header=header, name=name)
        for name, (header, _) in found.items()
        if name not in labels
    ]
    formulas = {
        key: NAME.sub(lambda n: labels.get(n[0], n[0]), text) for key, text in recipe.formulas.items()
    }
    lines = [words("recipes.offer", title=recipe.title), " ".join(sentences), "rig:"]
    for key, entries in (("constants", recipe.constants), ("formulas", formulas)):
        pairs = ", ".join(f"{name}: {text}" for name, text in entries.items())
        lines += [f"  {key}: {{{pairs}}}"] * bool(entries)
    return re.sub(r"(?<=\d)\.(?=\d)", words.locale.decimal_mark, "\n".join(lines))
