"""Every key of the wording is one that the source can ask for.

The source names a key in full, or builds it as in `f"guarantee.verdict.{verdict}"`. Then each part that it
fills in must be a string or a name somewhere in the source.
"""

import ast
import re
from functools import cache
from pathlib import Path

import labreport
from labreport.core.resources import TEMPLATES
from labreport.i18n.locale import FALLBACK
from labreport.i18n.wording import current_key
from tests.i18n.completeness import wording_of

PACKAGE = Path(labreport.__file__).parent
FILLED = "{}"
QUOTED = re.compile(r"""(?=(["'`])((?:[\w.-]|\$\{[^{}]*\})+)\1)""")


def python_strings(file):
    for node in ast.walk(ast.parse(file.read_bytes())):
        if isinstance(node, ast.JoinedStr):
            yield "".join(part.value if isinstance(part, ast.Constant) else FILLED for part in node.values)
        elif isinstance(node, ast.Constant) and isinstance(node.value, str):
            yield FILLED + node.value if node.value.startswith("_") else node.value  # a key's ending
        elif isinstance(node, ast.BinOp) and isinstance(node.left, ast.Constant):
            yield f"{node.left.value}{FILLED}"
        elif isinstance(node, ast.keyword) and node.arg:
            yield node.arg
        elif isinstance(node, ast.AnnAssign) and isinstance(node.target, ast.Name):
            yield node.target.id


@cache
def source_strings():
    found = {text for file in PACKAGE.rglob("*.py") for text in python_strings(file)}
    for file in (*TEMPLATES.rglob("*.html"), *TEMPLATES.rglob("*.jinja")):
        found |= {text for _, text in QUOTED.findall(file.read_text("utf-8"))}
    for file in (*PACKAGE.rglob("*.js"), *PACKAGE.rglob("*.html")):
        texts = {re.sub(r"\$\{.*?\}", FILLED, text) for _, text in QUOTED.findall(file.read_text("utf-8"))}
        shared = ("common.", "tasks.")
        area = "marking_page" if file.parent.name == "marking" else "web"
        found |= {text if text.startswith(shared) else f"{area}.{text}" for text in texts - {"{}_{}"}}
    found |= set(re.findall(r"\w+", (TEMPLATES / "recipes.yaml").read_text("utf-8")))
    return {current_key(text) for text in found}


def unused(keys):
    strings = source_strings()
    names = {part for text in strings if " " not in text for part in text.split(".")}
    built = [text for text in strings if FILLED in text and re.fullmatch(r"[\w{}.-]*[a-z]{2}[\w{}.-]*", text)]
    patterns = [re.compile(re.escape(text).replace(re.escape(FILLED), "(.*)")) for text in built]

    def is_built(text):
        matches = filter(None, (pattern.fullmatch(text) for pattern in patterns))
        return any(all(map(is_name, ".".join(match.groups()).split("."))) for match in matches)

    @cache
    def is_name(part):
        return part in names or part.isdigit() or is_built(part)

    def is_used(key):
        if key.endswith((".message", ".fix")):  # a refusal's key is built from area, reason and part
            return all(map(is_name, key.split(".")))
        return key in strings or is_built(key)

    return [key for key in keys if not (is_used(key) or is_used(re.sub(r"\.(one|other)$", "", key)))]


def test_no_key_is_unused():
    assert unused(wording_of(FALLBACK)) == ["procedure.start_end"]  # it is built by "_".join


def test_an_unused_key_is_noticed():
    made_up = [
        "summary.never_said",
        "guarantee.verdict.never_said",
        "errors.never_said.fix",
        "web.never_said",
    ]
    assert unused(made_up) == made_up
