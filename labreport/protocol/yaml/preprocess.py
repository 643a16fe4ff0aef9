"""Hides from the YAML parser the characters that it would reject or misread.

Each is swapped for one stand-in character, so positions stay as they are, and is swapped back in the scalars.
"""

import re

_HIDDEN = ",:%-?*&!@`[]{}\"' \t|>"
_STAND_INS = "".join(chr(0xFDD0 + index) for index in range(len(_HIDDEN)))  # Unicode's noncharacters
_HIDE = str.maketrans(_HIDDEN, _STAND_INS)
_RESTORE = str.maketrans(_STAND_INS, _HIDDEN)

_FREE_TEXT = re.compile(
    r"( *(?:- +)?(?:title|titel|remarks|bemerkung(?:en)?|caption|source|name|institution|course|term|exercise"
    r"|group|supervisor|place|make|type|number|summary|task|setup|procedure|discussion|theory"
    r"|introduction|conclusion): +)"
    r"((?:[^ \t#]|(?<![ \t])#|[ \t]++(?!#))+)(.*)",
    re.IGNORECASE,
)
_BLOCK_START = re.compile(r"( *(?:- +)*)(?:[^#:]*:[ \t]+|(?<=- ))[|>][+-]?[ \t]*(?:#.*)?")
_TABLE_KEY = re.compile(r"(readings|points|system_table|suction_test):", re.IGNORECASE)
_INLINE_FORMULAS = re.compile(r"(\b(?:formulas|results):\s+\{)([^{}]*)", re.IGNORECASE)
# A result's formula that begins with a placeholder.
_PLACEHOLDER_FIRST = re.compile(r"( +[^\s#:{}-][^#:{}]*: +)((?:\{\{|\{ *\w+\.[\w. ]+\})[^#]*)(.*)")
_STRUCTURE = re.compile(r" *-( |$)|---$|\.\.\.$|[^:]*:(?!\d)")  # an item or a key, and so no row of a table
_ROW = re.compile(r"[\t;|]|\d[ ,]+[-−]?\d|^\d")
_QUOTED = re.compile(r""""(?:[^"\\]|\\.)*"?|'(?:[^']|'')*'?""")
_WIDE_SPACES = "\u00a0\u2002\u2003\u2009\u202f\u3000"
_WIDE_GAP = re.compile(rf"^[ {_WIDE_SPACES}-]+|(?<=[:,])[ {_WIDE_SPACES}]+")
_PLAIN_SPACES = str.maketrans(_WIDE_SPACES, " " * len(_WIDE_SPACES))
# Each pattern begins with the character that it hides, which lets the search skip ahead.
_MISREAD = re.compile(
    r"""
      ,(?<=\d,),*(?=[-−+]?\.?\d)(?![\d.,]{1,20}:[ ])    # 0,46 and 1,,3
    | ,(?<=[ \[;−-],)(?<!\d[ ],)(?=\d)                  # ,5
    | ,(?<=[,\[],)                                      # an empty value: [, 1] and [a,, 1]
    | [ ](?<=[,\[][ ])(?=[ ]*,(?!\d))                   # an empty value: [1, , 3]
    | %(?<=[ \[,]%)                                     # a unit
    | [-?](?<=[-:,][ ].)(?=[ ]*(?:\#|$))                # a dash for no reading
    | [-?](?=[ ]*[,\]}])
    | -(?<=[:,\[][ ]-|[ ]\[-)(?=[ ]\d)                    # - 0,05
    | \[(?<=[\w][ ]\[|[\w][\w]\[|[ {,]\w\[)[^\[\],:\n]{1,20}\](?=[ ]*:)  # a header's unit: {Q [l/s]: 1}
    """,
    re.VERBOSE | re.MULTILINE,
)


def mask_special_characters(text: str) -> str:
    """Return text with the same lines and columns that the parser reads as the author meant it."""
    lines = _INLINE_FORMULAS.sub(_hide_in_formulas, text).split("\n")
    anchors = set(re.findall(r"&([\w-]+)", text)) & set(re.findall(r"\*([\w-]+)", text))
    index = depth = 0
    while index < len(lines):
        line = lines[index]
        if not line.isascii():
            line = _WIDE_GAP.sub(lambda gap: gap[0].translate(_PLAIN_SPACES), line)
        lines[index] = line = _mended_line(line, anchors, in_brackets=depth > 0)
        depth = max(depth + _opened(line), 0)
        index += 1
        if ("|" in line or ">" in line) and (start := _BLOCK_START.fullmatch(line)):
            parent = len(start[1]) - (2 if ":" not in line else 0)
            if _TABLE_KEY.match(line, len(start[1])):
                _indent_table(lines, index, parent)
            index = _mend_block(lines, index, parent)
    return "\n".join(lines)


def restore(scalar: str) -> str:
    return scalar if scalar.isascii() else scalar.translate(_RESTORE)


def _opened(line: str) -> int:
    """Return how many more brackets a line opens than it closes."""
    if "#" in line or '"' in line or "'" in line:
        line = re.sub(r""""[^"]*"|'[^']*'|(^|\s)#.*""", "", line)
    return line.count("[") + line.count("{") - line.count("]") - line.count("}")


def _mended_line(line: str, anchors: set[str], in_brackets: bool) -> str:
    if not line.strip() or line.lstrip().startswith("#"):
        return line.replace("\t", " ")
    if line.startswith("```"):  # the fence around text that was copied from a web page
        return "#" + line[1:]
    found = None if in_brackets else _FREE_TEXT.fullmatch(line) or _PLACEHOLDER_FIRST.fullmatch(line)
    value = found[2].rstrip() if found else ""
    if found and (found.re is _PLACEHOLDER_FIRST or not _is_yaml(value, anchors)):
        return found[1] + value.translate(_HIDE) + line[found.end(1) + len(value) :]
    return _MISREAD.sub(_hide, line)


def _hide_in_formulas(found: re.Match[str]) -> str:
    """Between braces, hide a formula's square brackets and the commas between a function's arguments."""
    depth, shown = 0, []
    for character in found[2]:
        depth = max(depth + (character == "(") - (character == ")"), 0)
        shown.append(
            character.translate(_HIDE) if character in "[]" or (depth and character == ",") else character
        )
    return found[1] + "".join(shown)


def _hide(found: re.Match[str]) -> str:
    return found[0].translate(_HIDE)


def _is_yaml(value: str, anchors: set[str]) -> bool:
    """Tell YAML's own notation from text that merely begins with one of its signs."""
    if not value or re.fullmatch(r"[|>][+\-\d]{0,2}", value) or value.startswith("!!str "):
        return True
    if value[0] in "\"'":
        return bool(_QUOTED.fullmatch(value))
    if value[0] in "&*":
        return value[1:].partition(" ")[0] in anchors
    if value[0] == "[":
        return value.find("]") in (-1, len(value) - 1)
    return value[0] == "{" and not value.startswith("{{") and (value.endswith("}") or "}" not in value)


def _indent_table(lines: list[str], first: int, parent: int) -> None:
    """Indent rows that were pasted at the margin. No node begins inside a block, so none moves."""
    begun = False  # from the first numbers on, a line that is no row may be a key that lacks its colon
    for index in range(first, len(lines)):
        line = lines[index]
        is_row = bool(_ROW.search(line.strip()))
        if line[: parent + 1].strip(" ") and not line.lstrip(" ").startswith("#"):
            if _STRUCTURE.match(line) or (begun and not is_row):
                return
            lines[index] = " " * (parent + 1) + line
        begun |= is_row


def _mend_block(lines: list[str], first: int, parent: int) -> int:
    """Let a pasted block begin with a tab, or further right than it goes on. Return the line after it."""
    depths: dict[int, int] = {}
    index = first
    while index < len(lines):
        line = lines[index]
        if not line.strip():
            lines[index] = ""
        elif (depth := len(line) - len(line.lstrip(" "))) > parent:
            depths[index] = depth
        else:
            break
        index += 1
    if depths:
        top = next(iter(depths))
        written = [depth for row, depth in depths.items() if row == top or lines[row][depth] != "#"]
        line, depth = lines[top], min(written)
        lines[top] = line[:depth] + line[depth].translate(_HIDE) + line[depth + 1 :]
    return index
