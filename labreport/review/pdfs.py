"""`pdf-mismatch`: whether a PDF's stored results and printed numbers follow from the protocol in it."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from labreport.core.errors import Location
from labreport.core.findings import Finding
from labreport.evaluation.exercise.withholding import for_student
from labreport.evaluation.results.run import Results
from labreport.evaluation.results.serialize import to_portable_json
from labreport.i18n.wording import Wording
from labreport.protocol import bundle
from labreport.protocol.display import Display
from labreport.review.changed_pages import changed_pages
from labreport.review.model import Json
from labreport.review.printed import key_results, misprints
from labreport.version import __version__

_TOLERANCE, _OF_UNCERTAINTY = 1e-4, 1e-2  # other machines and libraries differ in the last digits
_WORTH_TELLING = 0.01  # of a key result that another version found
_MOST_NAMED = 2


def mismatches(data: bytes, file: str, results: Results) -> Iterator[Finding]:
    """Yield what is wrong with a PDF, given the results of its protocol.

    The print must agree with the stored results, whoever wrote it. These must follow from the protocol only
    if this version wrote it, since results are corrected from one version to the next.
    """
    words = Wording(results.protocol.language)
    held = bundle.read(data, file, words.language)
    if _is_students_report(held.results) and results.exercise:
        results = for_student(results)
    document = to_portable_json(results)
    is_ours = held.version == __version__
    as_printed = replace(results, protocol=replace(results.protocol, language=held.language))
    stored = list(_stored_differences(held.results, document, words)) if is_ours else []
    try:
        printed = list(misprints(data, as_printed, held.results, words, is_ours=is_ours))
        corrected = [] if is_ours else list(_corrections(held.results, document, Display(results.protocol)))
    except (LookupError, TypeError, ValueError, AttributeError, ArithmeticError):
        stored, printed, corrected = stored or [words("review.pdf.malformed")], [], []
    if sentences := _sentences({"stored": stored, "printed": printed}, words):
        yield Finding("pdf-mismatch", " ".join([*sentences, words("review.pdf.remedy")]), Location(file))
    else:
        yield from changed_pages(data, file, words, Wording(held.language))
    if not is_ours:
        version = words("review.pdf.version", theirs=held.version[:40], ours=__version__)
        text = " ".join((version, *_sentences({"corrected": corrected}, words)))
        yield Finding("other-version", text, Location(file), values={"differences": len(corrected)})


def _is_students_report(stored: Json) -> bool:
    """Whether stored results are what a student is shown of an exercise."""
    return stored.get("shown") in ("readings", "calculated")


def _sentences(found: dict[str, list[str]], words: Wording) -> list[str]:
    return [
        words(f"review.pdf.{kind}", count=len(places), places="; ".join(places[:_MOST_NAMED]))
        for kind, places in found.items()
        if places
    ]


def _corrections(theirs: Json, ours: Json, show: Display) -> Iterator[str]:
    """Yield the key results that this version finds otherwise."""
    for old, new in zip(theirs["measurements"], ours["measurements"], strict=True):
        before = {result.name: result.value for result in key_results(old)}
        for name, value, _ in key_results(new):
            if name in before and not math.isclose(before[name], value, rel_tol=_WORTH_TELLING):
                scale = show.flow if name == "flow" else show.dp
                label = show.words(f"review.result.{name}", symbol=show.dp_symbol)
                place = f"{show.words('common.measurement', id=new['id'])}, {label}"
                yield show.words(
                    "review.pdf.value", name=place, theirs=scale(before[name]), ours=scale(value)
                )


def _stored_differences(theirs: Json, ours: Json, words: Wording) -> Iterator[str]:
    """Yield each stored value that differs. Fields that only one side has are passed over."""
    for path, kept, computed in _differences(_comparable(theirs), _comparable(ours), ()):
        if path[:1] == ("measurements",) and len(path) > 2:
            path = (ours["measurements"][int(path[1]) - 1]["id"], *path[2:])
        yield words(
            "review.pdf.value", name=".".join(path), theirs=_format_value(kept), ours=_format_value(computed)
        )


def _comparable(document: Json) -> Json:
    """Return what is compared. Findings count by their codes, as their words depend on the language."""
    findings = document.get("findings")
    listed = findings if isinstance(findings, list) else []
    codes = [str(finding.get("code")) for finding in listed if isinstance(finding, dict)]
    return {
        "measurements": document.get("measurements"),
        "fluid": document.get("fluid"),
        "tables": document.get("tables"),
        "results": document.get("results"),
        "findings": ", ".join(codes),
    }


def _differences(theirs: Any, ours: Any, path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], Any, Any]]:
    if isinstance(theirs, dict) and isinstance(ours, dict):
        for key in (key for key in ours if key in theirs and key != "equation"):  # `terms` has its numbers
            yield from _differences(theirs[key], ours[key], (*path, key))
    elif isinstance(theirs, list) and isinstance(ours, list) and len(theirs) == len(ours):
        for place, pair in enumerate(zip(theirs, ours, strict=True), 1):
            yield from _differences(*pair, (*path, str(place)))
    elif theirs != ours and not _is_close(theirs, ours, path):
        yield path, theirs, ours


def _is_close(theirs: Any, ours: Any, path: tuple[str, ...]) -> bool:
    if not (isinstance(theirs, float | int) and isinstance(ours, float | int) and abs(theirs) < 1e300):
        return False
    name = next(part for part in reversed(path) if not part.isdecimal())
    noise = 0.0 if name.startswith("x") else 1e-9 if "flow" in name else 1e-6  # in SI units
    share = _OF_UNCERTAINTY if name.partition("_")[0] in ("u", "U") else _TOLERANCE
    return math.isclose(theirs, ours, rel_tol=share, abs_tol=noise)


def _format_value(value: Any) -> str:
    if isinstance(value, list | dict):
        return f"[{len(value)}]"
    if isinstance(value, float):
        return f"{value:.5g}"
    return "–" if value in (None, "") else str(value)[:120]
