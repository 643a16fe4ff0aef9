"""The drafts that a visitor can begin with."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from labreport.core.errors import Location, Problem
from labreport.core.resources import EXAMPLE, TEMPLATES, starter_names
from labreport.evaluation.handout import handout_files
from labreport.i18n.locale import FALLBACK, LANGUAGES, get_locale
from labreport.protocol import ProtocolError, load_files
from labreport.protocol.loading import load_observed
from labreport.protocol.reference import has_plan_keys
from labreport.protocol.starters import STARTER_FAULTS, starter_images, starter_text
from labreport.web.jobs.opening import opened
from labreport.web.jobs.served_plan import ServedPlan
from labreport.web.reply import Reply, RequestError, as_json

_EMPTY = """\
format: 1
language: {language}
{units}
rig:
  pumps:
    P1:

measurements:
  - id: 1
    pumps: [P1]
"""
_RUNS = "\nmeasurements:\n"
_UNITS = "\nunits:\n  flow: l/min\n  dp: bar\n"


@dataclass(frozen=True)
class Starts:
    drafts: dict[str, Reply]  # `given`, `example`, and for each language `example-…`, `blank-…`, `empty-…`
    given: dict[str, str] | None  # the given protocol's `title`, `language` and `digest`
    leaves_out_answers: bool = False  # the given protocol has answers, which no visitor gets
    served: ServedPlan | None = None  # the given protocol, if it sets an exercise

    def draft(self, name: str) -> Reply | None:
        """Return one of `drafts`, or an experiment's starter by a name such as `fan-de`."""
        experiment, _, language = name.rpartition("-")
        if language in LANGUAGES and experiment in starter_names():
            return _experiment_draft(experiment, language)
        return self.drafts.get(name)


@cache
def _experiment_draft(experiment: str, language: str) -> Reply:
    main = get_locale(language).protocol_file
    try:
        files = {main: starter_text(experiment, language).encode()} | starter_images(experiment)
        return as_json(opened(files, main, language))
    except (ProtocolError, *STARTER_FAULTS):
        raise RequestError(500, "starter", name=experiment) from None


def _example(language: str) -> str:
    """Return the example's text.

    The example has its own head in some languages. Any other gets the English one.
    """
    text, heads = EXAMPLE.read_text(encoding="utf-8"), TEMPLATES / "starters"
    if f"\nlanguage: {language}\n" in text:
        return text
    head = next(path for code in (language, FALLBACK) if (path := heads / f"example.{code}.yaml").is_file())
    own = re.sub(r"(?m)^language: .*$", f"language: {language}", head.read_text(encoding="utf-8"))
    return own + _RUNS.lstrip() + text.partition(_RUNS)[2]


@cache
def _shipped_drafts() -> dict[str, Reply]:
    drafts = {"example": opened({EXAMPLE.name: EXAMPLE.read_bytes()}, EXAMPLE.name, "en")}
    for language in LANGUAGES:
        name = get_locale(language).protocol_file
        # In `blank` each column names its own unit, which the report then follows. 1.0.0 began with `empty`.
        for kind, units in (("blank", ""), ("empty", _UNITS)):
            text = _EMPTY.format(language=language, units=units)
            drafts[f"{kind}-{language}"] = opened({name: text.encode()}, name, language)
        drafts[f"example-{language}"] = opened({name: _example(language).encode()}, name, language)
    return {name: as_json(draft) for name, draft in drafts.items()}


def read_starts(path: Path | None, on_read: Callable[[Path], None] | None = None) -> Starts:
    """Return the drafts that the page can start from. `on_read` hears of each file before it is read.

    Raises `ProtocolError` where the given protocol is not one to hand to a class.
    """
    if not path:
        return Starts(_shipped_drafts(), None)
    protocol = load_observed(path, None, on_read=on_read)
    main, is_plan = protocol.files[0].path, has_plan_keys(protocol)
    files = handout_files(protocol) if is_plan else {file.path: file.data for file in protocol.files}
    leaves_out_answers = is_plan and any(answer.text for answer in protocol.answers.values())
    try:
        draft = opened(files, main, protocol.language)
    except RequestError as declined:
        raise ProtocolError([Problem(Location(str(path)), declined.message(protocol.language))]) from None
    title, digest = protocol.report.title or main, str(draft["digest"])
    given = {"title": title, "language": protocol.language, "digest": digest}
    served = ServedPlan.of(protocol, load_files(files, main)) if protocol.exercise else None
    return Starts({**_shipped_drafts(), "given": as_json(draft)}, given, leaves_out_answers, served)
