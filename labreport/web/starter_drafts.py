"""The drafts that a visitor can begin with. They are read once, before the first request."""

from dataclasses import dataclass
from pathlib import Path

from labreport.core.errors import Location, Problem
from labreport.core.resources import EXAMPLE
from labreport.i18n.locale import LANGUAGES, get_locale
from labreport.protocol import ProtocolError, load
from labreport.web.jobs.opening import opened
from labreport.web.reply import Reply, RequestError, as_json

_EMPTY = """\
format: 1
language: {language}

units:
  flow: l/min
  dp: bar

rig:
  pumps:
    P1:

measurements:
  - id: 1
    pumps: [P1]
"""


@dataclass(frozen=True)
class Starts:
    drafts: dict[str, Reply]  # `given`, `example`, `empty-de` and `empty-en`
    given: dict[str, str] | None  # the given protocol's `title`, `language` and `digest`


def read_starts(path: Path | None) -> Starts:
    """Raises `ProtocolError` where the given protocol is not one to hand to a class."""
    drafts = {"example": opened({EXAMPLE.name: EXAMPLE.read_bytes()}, EXAMPLE.name, "en")}
    for language in LANGUAGES:
        name = get_locale(language).protocol_file
        drafts[f"empty-{language}"] = opened(
            {name: _EMPTY.format(language=language).encode()}, name, language
        )
    given = None
    if path:
        protocol = load(path)
        files, main = {file.path: file.data for file in protocol.files}, protocol.files[0].path
        try:
            drafts["given"] = opened(files, main, protocol.language)
        except RequestError as declined:
            raise ProtocolError([Problem(Location(str(path)), declined.message(protocol.language))]) from None
        title, digest = protocol.report.title or main, str(drafts["given"]["digest"])
        given = {"title": title, "language": protocol.language, "digest": digest}
    return Starts({name: as_json(draft) for name, draft in drafts.items()}, given)
