"""Turns the parser's complaints into the mistake that a person made, with the mended line."""

import re
from collections import deque
from collections.abc import Iterator

import yaml

from labreport.core.errors import Location
from labreport.protocol import limits
from labreport.protocol.input_error import InputError
from labreport.protocol.yaml.preprocess import mask_special_characters

_ENTRY = re.compile(r"( *(?:- +)?[^\s:#\[{\"'][^:#]{0,80}: +)(\S.*)")
_TIGHT_COLON = re.compile(r"((?:^ *(?:- +)?|[{,] *)[^\W\d][\w ]{0,40}:)(?=[^\s/\\])")
_TIGHT_DASH = re.compile(r"( *-)(?=[^\W\d]|[{\[])")
_NO_COLON = re.compile(r"( *(?:- +)?[^\W\d]\w*)(?: *[=;] *| +|$)([^:]*)")
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_MOST_TRIED = 2000  # lines above a mistake up to which a mended line is tried out
_CLOSERS = {"[": "]", "{": "}"}


def explain(error: yaml.MarkedYAMLError, lines: list[str], file: str) -> InputError:
    """Return the error for a mistake in the YAML syntax.

    The parser notices a mistake at or after its place, so look at the lines that lead up to it.
    """
    marks = [mark for mark in (error.context_mark, error.problem_mark) if mark]
    first, last = (min(mark.line, len(lines) - 1) for mark in (marks[0], marks[-1]))
    start, context = Location(file, first + 1, marks[0].column + 1), error.context or ""
    if "nesting" in (error.problem or ""):
        return InputError(start, "too_deep", limit=limits.NESTING)
    if "quoted scalar" in context:
        return InputError(start, "backslash" if "parsing" in context else "open_quote")
    if "flow" in context and (refusal := _in_brackets(lines, first, last, start)):
        return refusal
    suspects = [first] if "simple key" in context else [last, *_before(lines, last)]
    for index in suspects:
        if refusal := next(_line_faults(lines, Location(file, index + 1, 1), index == last), None):
            return refusal
    at = start if "simple key" in context else Location(file, last + 1, marks[-1].column + 1)
    indented = "block" in context or "not allowed" in (error.problem or "")
    return InputError(at, "indent" if indented else "no_key" if "simple key" in context else "syntax")


def spaced(line: str) -> str:
    """Return the line with the spaces that YAML needs after a colon and a dash.

    >>> spaced("-pumps:{P1:2400}")
    '- pumps: {P1: 2400}'
    """
    dash = _TIGHT_DASH.match(line)
    return _TIGHT_COLON.sub(r"\1 ", f"{dash[1]} {line[dash.end() :]}" if dash else line)


def _before(lines: list[str], index: int) -> list[int]:
    earlier = (row for row in range(index - 1, -1, -1) if lines[row].strip()[:1] not in ("", "#"))
    return [row for row in [next(earlier, None)] if row is not None]


def _in_brackets(lines: list[str], first: int, last: int, start: Location) -> InputError | None:
    line = lines[first].partition(" #")[0].rstrip()
    unclosed = [sign for sign, closer in _CLOSERS.items() if line.count(sign) > line.count(closer)]
    if unclosed:
        sign = max(unclosed, key=line.rfind)
        return InputError(start, "open_bracket", sign=sign, closer=_CLOSERS[sign])
    if spaced(line) != line:
        return InputError(start, "no_space", line=spaced(line))
    return InputError(start, "in_brackets") if first == last and line.count("[") + line.count("{") else None


def _without_tabs(lines: list[str], index: int) -> str:
    """Return a line with the first indentation of spaces that the parser accepts below the lines above."""
    line = lines[index]
    content = line.lstrip(" \t").expandtabs(1)
    lead = line[: len(line) - len(content)]
    near = [len(above) - len(above.lstrip(" -")) for above in lines[max(index - 20, 0) : index][::-1]]
    depths = [*(len(lead.expandtabs(size)) for size in (4, 2, 8)), *near, *(depth + 2 for depth in near)]
    following = [after for after in lines[index + 1 : index + 20] if after.strip()][:1]
    for after in (following, []):
        for depth in list(dict.fromkeys(depths))[: 8 if index < _MOST_TRIED else 0]:
            try:
                text = mask_special_characters("\n".join([*lines[:index], " " * depth + content, *after]))
                deque(yaml.parse(text, _LOADER), maxlen=0)
            except yaml.YAMLError:
                continue
            return " " * depth + content
    return " " * depths[0] + content


def _line_faults(lines: list[str], at: Location, noticed_here: bool) -> Iterator[InputError]:
    index = (at.line or 1) - 1
    line = lines[index]
    if "\t" in line[: len(line) - len(line.lstrip(" \t-"))]:
        yield InputError(at, "tab", line=_without_tabs(lines, index))
    line = line.partition(" #")[0].rstrip()
    entry = _ENTRY.fullmatch(line)
    if (not entry or _TIGHT_DASH.match(line)) and spaced(line) != line:
        yield InputError(at, "no_space", line=spaced(line))
    for sign, closer in _CLOSERS.items():
        if line.count(closer) > line.count(sign) and noticed_here and entry:
            yield InputError(at, "stray_bracket", sign=sign, closer=closer)
    if entry and noticed_here:
        yield from _value_faults(entry[1], entry[2], Location(at.file, at.line, entry.end(1) + 1))
    if (bare := _NO_COLON.fullmatch(line)) and (noticed_here or not line.lstrip().startswith("-")):
        yield InputError(at, "no_colon", line=f"{bare[1]}: {bare[2]}".rstrip())


def _value_faults(key: str, value: str, at: Location) -> Iterator[InputError]:
    quoted = "'" + value.replace("'", "''") + "'"
    if value[0] in "[{":
        if value[-1] not in "]}":
            yield InputError(at, "after_bracket")
    elif value[0] in "\"'":
        if value[-1] != value[0] or value[0] in value[1:-1]:
            yield InputError(at, "needs_quotes", line=key + quoted)
    elif re.match(r"[\w.]+: ", value) and not key.strip(" -:").isdigit():
        yield InputError(at, "needs_braces", line=f"{key}{{{value}}}")
    elif re.search(r", *[\w.]+: ", value) and key.lstrip().startswith("- "):
        yield InputError(at, "needs_braces", line=key.replace("- ", "- {", 1) + value + "}")
    elif value[0] in "|>" and len(value) > 2:
        yield InputError(at, "after_bar")
    elif ": " in value or value.endswith(":") or value[0] in "@`,]}" or value.startswith(("- ", "* ", "& ")):
        yield InputError(at, "needs_quotes", line=key + quoted)
