"""Observes what users can rely on. Each observer returns a set of facts for each name or path.

A fact that begins with `!` is a demand on the caller, such as a required parameter.
"""

import base64
import dataclasses
import datetime
import importlib
import inspect
import json
import re
import shutil
from collections import defaultdict
from collections.abc import Mapping

import numpy as np
import pandas as pd
import yaml

import labreport
from labreport.i18n.wording import RENAMED_AREAS
from labreport.writers.overrides import FIXED_AREAS
from tests.released.driving import (
    EVERYTHING,
    EXAMPLES,
    EXERCISE,
    MISTAKES,
    PROTOCOLS,
    ROOT,
    SAMPLES,
    command,
    stored_draft,
)

_JSON = {dict: "object", list: "array", str: "string", bool: "boolean", int: "number", float: "number"}
_PLAIN = {
    "bool": (bool, np.bool_),
    "number": (int, float, np.number),
    "str": str,
    "bytes": bytes,
    "date": datetime.date,
    "time": datetime.time,
    "array": np.ndarray,
}
# These lead back to objects that a shorter path describes in depth.
_SEEN_ELSEWHERE = re.compile(r"results\.protocol$|\.measurement$|\.(runs|backflow|resistance)\[\]$")


def command_line(*names):
    """Read commands, arguments and flags from `--help`."""
    done, name = command(*names, "--help"), " ".join(("labreport", *names))
    assert done.code == 0, done.err
    usage, *paragraphs = done.out.split("\n\n")
    facts = {name: set()}
    arguments = [word for word in usage.partition("[OPTIONS]")[2].split() if word != "[ARGS]..."]
    for place, word in enumerate(arguments):
        facts[name].add(f"argument {place}: {word.strip('[]{}.')}")
        facts[name] |= {f"argument {place} repeats"} if "..." in word else set()
        facts[name] |= set() if word.startswith("[") else {f"!argument {place}"}
    for paragraph in paragraphs:
        heading, *entries = re.split(r"\n  (?=\S)", paragraph)
        for entry in entries:
            term = re.split(r"\s{2,}", entry)[0]
            if heading == "Commands:":
                facts |= command_line(*names, term)
            elif heading == "Options:":
                flags, value = re.fullmatch(r"((?:-[\w-]+(?:, | / )?)+) ?(.*)", term).groups()
                found = {"takes a value" if value else "switch"}
                found |= {f"takes {one}" for one in value.strip("[]<>{}").split("|") if "|" in value}
                notes = " ".join(entry.split())
                found |= {"!required"} if re.search(r"required\]", notes) else set()
                found |= set(re.findall(r"(?<=[\[ ])default: [^];]+(?=[];])", notes))
                facts |= {f"{name} {flag}": found for flag in re.findall(r"-[\w-]+", flags)}
    return facts


def fields(documents):
    """Return the types at each path of these (name, document) pairs. `null` is no type."""
    facts, fractional = defaultdict(set), set()

    def visit(path, value):
        facts[path] |= set() if value is None else {_JSON[type(value)]}
        if isinstance(value, float):
            fractional.add(path)
        elif isinstance(value, dict) and not path.endswith(".roles"):  # its keys are paths of files
            for key, item in value.items():
                visit(f"{path}.{key}", item)
        elif isinstance(value, list):
            for item in value:
                visit(f"{path}[]", item)

    for name, document in documents:
        visit(name, document)
    return {p: f | {"whole"} if "number" in f and p not in fractional else f for p, f in facts.items()}


def printed_json(folder):
    """Yield the name and the JSON document of every command that gives one."""

    def ask(*arguments, code=0):
        done = command(*arguments, "--json")
        assert done.code == code, (arguments, done.err)
        return json.loads(done.out)

    for protocol in PROTOCOLS:
        yield "check", ask("check", protocol, code=int(protocol.stem == "mistakes"))
    group = folder / "class"
    group.mkdir()
    broken = group / "broken.yaml"
    broken.write_text("units: {flow: l/mni, dp: bar}\nmeasurements: [readings: {flow: [0, 1], dp: [2, 1]}]")
    yield "refusal", ask("check", broken, code=2)

    archive = shutil.copytree(SAMPLES / "archive-1", folder / "archive")
    for name in ("a", "b"):
        text = EXAMPLES[0].read_text(encoding="utf-8").replace("Gruppe 3", name).replace("Name ", name)
        (group / f"{name}.yaml").write_text(text, encoding="utf-8")
    (group / "other.yaml").write_text("shopping: [milk]")
    shutil.copytree(SAMPLES / "protocol-1", group / "c")
    shutil.copy(SAMPLES / "report-1.pdf", group / "c" / "group")
    yield "review", ask("review", group, PROTOCOLS[-1], "--archive", archive, code=1)

    def keep(name, *arguments, code=0):
        return f"archive {name}", ask("archive", name, *arguments, "--archive", archive, code=code)

    later = shutil.copytree(SAMPLES / "protocol-1", folder / "later")
    protocol = later / "group" / "protocol.yaml"
    protocol.write_text(
        "report: {title: Later, group: Gruppe 1}\ntest: {date: 2028-05-02}\n"
        "rig: {name: Prüfstand Süd, pumps: {P1: {number: other}}}\nmeasurements:\n"
        "  - pumps: {P1: 2400}\n"
        "    readings: {flow in l/min: [0, 20, 40, 60, 70], dp in bar: [0.4, 0.381, 0.32, 0.22, 0.155]}\n",
        encoding="utf-8",
    )
    (later / "group" / "other.yaml").write_text("shopping: [milk]")
    yield keep("add", later / "group")
    yield keep("trend", "P1", "--flow", "40 l/min")
    first = keep("list")[1]["campaigns"][0]["id"]
    yield keep("export", first, "-o", folder / "one.eln")
    protocol.write_text(protocol.read_text(encoding="utf-8").replace("2028", "2029"), encoding="utf-8")
    yield keep("add", protocol, "--replaces", first)
    yield keep("add", SAMPLES / "report-1.pdf", broken, code=2)
    bags = sorted((archive / "campaigns").iterdir())
    for name in ("campaign", "results"):
        yield f"archive's {name}", json.loads((bags[-1] / "data" / f"{name}.json").read_bytes())
    (bags[1] / "data" / "campaign.json").write_text("damaged")
    yield keep("list")
    yield keep("verify", code=1)

    archive = shutil.copytree(SAMPLES / "archive-1", folder / "logged")
    yield keep("note", "New impeller", "--date", "2027-01-01", "--pump", "P1", "--kind", "repair")
    yield keep("notes")
    yield keep("trend", "P1")
    yield keep("erase", "--before", "2027", "--reason", "Too old", "--yes")
    yield keep("list")

    marked = shutil.copytree(SAMPLES / "marking-1", folder / "marked")
    given = (marked / "class.zip", "--plan", marked / "plan.yaml", "--roster", marked / "list.csv")
    yield "review", ask("review", *given, "-o", marked, "--engine", "typst")
    yield "placeholders", ask("placeholders", EXERCISE)

    assert command("export", EXAMPLES[2], "-o", folder / "export").code == 0
    yield "export", json.loads((folder / "export" / "results.json").read_bytes())


def exported_files(folder):
    files = (file for file in (folder / "export").rglob("*") if file.is_file())
    names = (file.relative_to(folder / "export").as_posix() for file in files)
    return {re.sub(r"^tables/\d+", "tables/NN", name): set() for name in names}  # as numbered in the report


def findings(documents):
    """Return the severity of each finding code in these documents."""
    facts = defaultdict(set)
    for _, document in documents:
        for holder in (document, *document.get("submissions", ())):
            for finding in holder.get("findings", ()):
                facts[finding["code"]].add(finding["severity"])
    return facts


def routes(client):
    """Send the requests of the released pages, and describe them and their answers."""
    draft, light, wrong = stored_draft(), stored_draft(with_images=False), stored_draft()
    wrong["form"]["runs"][0]["readings"]["rows"][0]["cells"][0] = "x"
    single = base64.b64encode(EXAMPLES[0].read_bytes()).decode()
    table = b"flow in l/min;dp in bar\n0;0,5\n20;0,4\n"
    pages = ("", "static/main.js", "static/page.css", "static/icon.svg", "static/DejaVuSans.ttf", "api/setup")
    starts = (f"api/start/{name}" for name in ("given", "example", "empty-de", "empty-en", "unknown"))
    calls = [
        *((path, None) for path in (*pages, *starts)),
        ("api/open", {"files": draft["files"]}),
        ("api/open", {"files": {"protocol.yaml": single}}),
        ("api/open", {"files": {"protocol.yaml": base64.b64encode(b"measurements: [").decode()}}),
        ("api/edit", {"draft": light, "run": 0, "width": 120}),
        ("api/edit", {"draft": wrong, "run": 1, "width": 120}),
        ("api/edit", {}),
        ("api/paste", {"text": "flow in l/min\tdp in bar\n0\t0,5\n20\t0,4\n"}),
        ("api/placeholders", {"draft": light}),
        ("api/protocol", {"draft": draft}),
        ("api/pdf", {"draft": draft}),
        ("api/pdf", {"draft": wrong}),
        *((f"api/{job}", {"draft": draft}) for job in ("upgrade", "preview", "sheets", "export")),
        ("api/measurements", {"files": {"protocol.yaml": single}}),
        ("api/tables", {"name": "run.csv", "data": base64.b64encode(table).decode()}),
    ]
    facts, documents = defaultdict(set), []
    for path, body in calls:
        method = "GET" if body is None else "POST"
        answer = client.request(method, path, json=body)
        name, kind = f"{method} /{path} {answer.status_code}", answer.headers["content-type"].split(";")[0]
        facts[name] |= {kind} | ({"content-disposition", "x-notices"} & set(answer.headers))
        if body and answer.is_success:
            documents.append((f"{name} request", body))
        if kind == "application/json":
            document = answer.json()
            if path == "api/setup":  # `wording` has the keys
                document["words"] = {key: words["web.title"] for key, words in document["words"].items()}
            documents.append((f"{name} answer", document))
    return facts | fields(documents)


def parameters(function):
    facts = set()
    for place, one in enumerate(inspect.signature(function).parameters.values()):
        if one.name.startswith("_") and one.default is not one.empty:  # not meant for users
            continue
        if one.kind in (one.VAR_POSITIONAL, one.VAR_KEYWORD):
            facts.add("*" if one.kind is one.VAR_POSITIONAL else "**")
            continue
        facts |= {f"{one.name}="} if one.kind is not one.POSITIONAL_ONLY else set()
        facts |= {f"{place}: {one.name}"} if one.kind is not one.KEYWORD_ONLY else set()
        facts |= {f"!{one.name}"} if one.default is one.empty else set()
    return facts


def attributes(only=None):
    """Walk from what `load` and `evaluate` return; with `only`, along these paths alone.

    `[]` stands for the items of a sequence, and `{}` for the values of a mapping.
    """
    facts = defaultdict(set)

    def visit(path, value, above=()):
        if only is not None and path not in only:
            return
        found = facts[path]
        if value is None:
            return
        if kind := next((name for name, types in _PLAIN.items() if isinstance(value, types)), None):
            found.add(kind)
        elif isinstance(value, pd.DataFrame):
            found |= {"DataFrame", *(f"[{column}]" for column in value.columns)}
            found |= {f"index {value.index.name}"} if value.index.name else set()
        elif inspect.isroutine(value):
            found |= {"callable", *parameters(value)}
        elif isinstance(value, Mapping):
            found.add("mapping")
            for item in value.values():
                visit(path + "{}", item, above)
        elif isinstance(value, tuple | list | set | frozenset) and not hasattr(value, "_fields"):
            found.add("sequence" if isinstance(value, tuple | list) else "set")
            for item in value:
                visit(path + "[]", item, above)
        elif not type(value).__module__.startswith("labreport"):
            found.add(type(value).__name__)  # what a library's type offers is not ours to pin
        else:
            names = {name for name in dir(value) if not name.startswith("_")}
            names |= {f.name for f in dataclasses.fields(value)} if dataclasses.is_dataclass(value) else set()
            for base in (tuple, Exception):
                names -= (
                    set(dir(base)) - set(getattr(value, "_fields", ())) if isinstance(value, base) else set()
                )
            names = {name for name in names if not name.startswith("_")}
            found |= {f".{name}" for name in names} | ({"callable"} if callable(value) else set())
            if inspect.ismethod(value.__call__ if callable(value) else None):
                visit(f"{path}()", value.__call__)
            if only is None and (_SEEN_ELSEWHERE.search(path) or above.count(type(value)) > 0):
                return
            for name in names:
                if only is None or f"{path}.{name}" in only:
                    visit(f"{path}.{name}", getattr(value, name), (*above, type(value)))

    for file in PROTOCOLS:
        protocol = labreport.load(file)
        visit("protocol", protocol)
        visit("results", labreport.evaluate(protocol))
    try:
        labreport.load(EVERYTHING.with_name("missing.yaml"))
    except labreport.ProtocolError as error:
        visit("error", error)
    return facts


def exports(packages):
    """Describe the names in each package's `__all__`. A package that is gone has none."""
    facts = {}
    for package in packages:
        try:
            module = importlib.import_module(package)
        except ModuleNotFoundError:
            continue
        for name in getattr(module, "__all__", ()):
            value = getattr(module, name)
            facts[f"{package}:{name}"] = (
                {"class", *(parameters(value) if dataclasses.is_dataclass(value) else ())}
                if inspect.isclass(value)
                else {"function", *parameters(value)}
                if inspect.isroutine(inspect.unwrap(value))
                else set()
            )
    return facts


def references():
    """Return for each protocol the names by which a text can refer to a part of its report."""
    listed = {path.stem: command("placeholders", path).out for path in PROTOCOLS if path != MISTAKES}
    pattern = r"\b(?:figure|table|equation|section)\.[\w-]+(?= }})"
    return {name: set(re.findall(pattern, text)) for name, text in listed.items()}


def wording():
    """Return the languages and placeholders of each key that a school can override."""
    facts = defaultdict(set)

    def visit(language, key, node):
        if isinstance(node, dict):
            for name, child in node.items():
                visit(language, f"{key}.{name}", child)
        else:
            facts[key] |= {language, *(f"{language} {name}" for name in re.findall(r"\{\w+\}", node))}

    for file in (ROOT / "templates" / "wording").glob("*/*.yaml"):
        if file.stem not in FIXED_AREAS:
            former_names = [old for old, new in RENAMED_AREAS.items() if new == file.stem]
            for area in (file.stem, *former_names):
                visit(file.parent.name, area, yaml.load(file.read_bytes(), yaml.BaseLoader))
    return facts
