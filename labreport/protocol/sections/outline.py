"""The keys that shape the report: `sections`, `titles` and `include`; and a plan's `requires`."""

from collections.abc import Collection

from labreport.core.names import normalize_name
from labreport.protocol import limits
from labreport.protocol.fields import Fields, entries, known_name, read_choice, read_names, read_text
from labreport.protocol.input_error import InputError, closest
from labreport.protocol.model import Requirements
from labreport.protocol.schema import definition
from labreport.protocol.values.quantities import ParseContext, read_count
from labreport.protocol.yaml.nodes import Node, Scalar


def read_outline(report: Fields, text_keys: Collection[str]) -> tuple[tuple[str, ...] | None, dict[str, str]]:
    """Return the parts to print, or None for the usual ones, and the titles by part."""
    listed = report.read("sections", read_names) or []
    used = {normalize_name(name) for name in (*text_keys, *(name.text for name in listed))}
    titles = report.read("titles", lambda node: _read_titles(node, used, report.scope)) or {}
    sections: list[str] = []
    for typed in listed:
        with report.scope.reader.collecting():
            name = _section_name(typed, titles)
            if name in sections:
                raise InputError(typed.location, "repeated_section", typed=typed.text)
            sections.append(name)
    return tuple(sections) or None, titles


def read_included(node: Node) -> tuple[str, ...]:
    return tuple(read_choice(name, definition.INCLUDE) for name in read_names(node))


def _read_titles(node: Node, used: set[str], scope: ParseContext) -> dict[str, str]:
    pairs = entries(node, scope, "evaluation")
    if len(pairs) > limits.NAMES:
        raise InputError(node.location, "too_many_names", limit=limits.NAMES)
    titles = {}
    for key, value in pairs:
        with scope.reader.collecting():
            name = definition.SECTION.spellings.get(normalize_name(key.text))
            if name is None and normalize_name(key.text) not in used:
                raise InputError(key.location, "unused_title", _guess(key.text), typed=key.text)
            titles[name or key.text] = " ".join(read_text(value, scope).split())
    return {name: title for name, title in titles.items() if title}


def _section_name(typed: Scalar, titles: Collection[str]) -> str:
    names = {normalize_name(name): name for name in (*titles, *definition.SECTION.options)}
    if normalize_name(typed.text) not in names:
        options = list(definition.SECTION.options)
        raise InputError(
            typed.location, "untitled_section", _guess(typed.text), typed=typed.text, options=options
        )
    return names[normalize_name(typed.text)]


def _guess(typed: str) -> str | None:
    translated = definition.MISTAKEN.spellings.get(normalize_name(typed), "")
    options = definition.SECTION.options
    return translated if translated in options else closest(typed, options)


def read_requirements(fields: Fields, text_keys: Collection[str]) -> Requirements:
    def read_sections(node: Node) -> list[str]:
        return [known_name(name, text_keys, "unknown_choice") for name in read_names(node)]

    return Requirements(fields.read("readings", read_count), tuple(fields.read("text", read_sections) or ()))
