"""The routes of the marking page, and who may use them."""

import asyncio
import json
import secrets
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import IO, Any

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Route

from labreport.archive.folder import Archive
from labreport.core.errors import ProtocolError
from labreport.i18n.locale import FALLBACK, LANGUAGES, get_locale
from labreport.i18n.wording import Wording, entries, own_entries
from labreport.web.marking import browsing, changes, overview
from labreport.web.marking.inputs import SLOTS, safe_name
from labreport.web.marking.session import Session, explain
from labreport.web.reply import Reply, as_json
from labreport.web.server.assets import read_assets

ADDRESS = "127.0.0.1"

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:; "
        "font-src 'self'; connect-src 'self'; frame-src blob:; base-uri 'none'; form-action 'none'; "
        "frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_STATUSES = {ProtocolError: 422, OSError: 503, LookupError: 404, ValueError: 400, TypeError: 400}
_CHUNK = 1 << 20  # bytes

Handler = Callable[[Request, IO[bytes], Wording], Reply]


def create_app(session: Session, token: str, port: int) -> Starlette:
    """Return the application, all of which lies below `/<token>/`."""
    assets, setup = read_assets(), _setup(session)
    hosts = (f"{ADDRESS}:{port}", f"localhost:{port}")

    def asset(request: Request, *_: object) -> Reply:
        return assets[request.path_params.get("path", "marking/index.html")]

    def state(request: Request, _: object, words: Wording) -> Reply:
        return as_json(overview.state(session, words, request.query_params.get("known")))

    def change(request: Request, body: IO[bytes], words: Wording) -> Reply:
        changes.apply(session, body.read(), words)
        return state(request, body, words)

    def drop(request: Request, body: IO[bytes], words: Wording) -> Reply:
        slot = next((slot for slot in SLOTS if slot == request.query_params.get("slot")), None)
        with tempfile.TemporaryDirectory(dir=session.scratch) as folder:
            session.take(_dropped_files(body, Path(folder)), slot, words)
        return state(request, body, words)

    def work(request: Request, _: object, words: Wording) -> Reply:
        return as_json(session.work(request.path_params["group"], words))

    def document(request: Request, _: object, words: Wording) -> Reply:
        return _download(session.document(request.path_params["group"], request.path_params["name"], words))

    def result(request: Request, *_: object) -> Reply:
        return _download(session.result(request.path_params["name"]))

    def archive(words: Wording) -> Archive:
        return session.archive.open(words.language)

    def rigs(request: Request, _: object, words: Wording) -> Reply:
        return as_json(browsing.rigs(archive(words)))

    def campaigns(request: Request, _: object, words: Wording) -> Reply:
        name, rig, date, page = _query(request, "name", "rig", "date", "page")
        return as_json(browsing.campaigns(archive(words), name, rig, date, int(page or 1)))

    def report(request: Request, _: object, words: Wording) -> Reply:
        return _download(browsing.report(archive(words), request.path_params["id"]))

    def trend(request: Request, _: object, words: Wording) -> Reply:
        return as_json(session.trend(words, *_query(request, "rig", "pump", "flow")))

    def notes(request: Request, _: object, words: Wording) -> Reply:
        return as_json(browsing.notes(archive(words)))

    def add_note(request: Request, body: IO[bytes], words: Wording) -> Reply:
        browsing.add_note(archive(words), body.read())
        return notes(request, body, words)

    def withdraw_note(request: Request, body: IO[bytes], words: Wording) -> Reply:
        browsing.withdraw_note(archive(words), body.read())
        return notes(request, body, words)

    def route(path: str, handler: Handler, method: str = "GET") -> Route:
        async def endpoint(request: Request) -> Response:
            if _is_admitted(request, token, hosts):
                reply = await _answer(handler, request)
            else:
                reply = _forbidden()
            return Response(reply.body, reply.status, {**reply.headers, **_HEADERS}, reply.kind)

        return Route(path, endpoint, methods=[method])

    routes = [
        route("/{token}/", asset),
        route("/{token}/static/{path:path}", asset),
        route("/{token}/api/setup", lambda *_: setup),
        route("/{token}/api/state", state),
        route("/{token}/api/change", change, "POST"),
        route("/{token}/api/drop", drop, "POST"),
        route("/{token}/api/work/{group}", work),
        route("/{token}/api/document/{group}/{name}", document),
        route("/{token}/api/result/{name}", result),
        route("/{token}/api/archive/rigs", rigs),
        route("/{token}/api/archive/campaigns", campaigns),
        route("/{token}/api/archive/report/{id}", report),
        route("/{token}/api/archive/trend", trend),
        route("/{token}/api/archive/notes", notes),
        route("/{token}/api/archive/notes", add_note, "POST"),
        route("/{token}/api/archive/notes/withdraw", withdraw_note, "POST"),
        route("/{anything:path}", lambda *_: _forbidden()),
    ]
    return Starlette(routes=routes)


def _is_admitted(request: Request, token: str, hosts: tuple[str, ...]) -> bool:
    """Whether a request has the token, names this server, and comes from no other site's page."""
    host = request.headers.get("host")
    own_origin = f"http://{host}"
    has_token = secrets.compare_digest(request.path_params.get("token", "").encode(), token.encode())
    return has_token and host in hosts and request.headers.get("origin", own_origin) == own_origin


def _query(request: Request, *names: str) -> list[str]:
    return [request.query_params.get(name, "") for name in names]


def _forbidden() -> Reply:
    sentences = (Wording(language)("marking_page.forbidden") for language in _languages())
    return Reply("\n".join(sentences).encode(), 403, "text/plain")


async def _answer(handler: Handler, request: Request) -> Reply:
    """Run a handler in a thread. The page tries again after a 503, and gives up after any other failure."""
    language = request.query_params.get("lang", FALLBACK)
    words = Wording(language if language in LANGUAGES else FALLBACK)
    try:
        with tempfile.SpooledTemporaryFile(_CHUNK) as body:
            async for chunk in request.stream():
                body.write(chunk)
            body.seek(0)
            return await run_in_threadpool(handler, request, body, words)
    except (ClientDisconnect, asyncio.CancelledError):  # the latter by Ctrl+C, which needs no traceback
        return Reply(b"", 503, "text/plain")
    except Exception as error:
        return as_json({"messages": explain(error, words)}, _status(error))


def _status(error: Exception) -> int:
    if isinstance(error, ProtocolError) and error.errors[0].reason.startswith("marks_"):
        return 503  # the file of marks is at fault, and not the change
    return next((status for kind, status in _STATUSES.items() if isinstance(error, kind)), 500)


def _languages() -> list[str]:
    return [language for language in LANGUAGES if own_entries(language, "marking_page")]


def _setup(session: Session) -> Reply:
    def wording(language: str) -> dict[str, Any]:
        return entries(language, "marking_page") | entries(language, "common")

    return as_json({
        "languages": {language: get_locale(language).name for language in _languages()},
        "words": {language: wording(language) for language in _languages()},
        "fallback": FALLBACK,
        "language": session.language,
    })  # fmt: skip


def _dropped_files(body: IO[bytes], folder: Path) -> list[Path]:
    """Write out a body that has one line of JSON with each file's name and size, and then the files."""
    files = []
    for number, (name, size) in enumerate(json.loads(body.readline())):
        file = folder / str(number) / safe_name(name)
        file.parent.mkdir()
        with file.open("wb") as stream:
            while size > 0 and (chunk := body.read(min(size, _CHUNK))):
                size -= stream.write(chunk)
        if size:
            raise ValueError("the body is shorter than its files")
        files.append(file)
    return files


def _download(data: bytes) -> Reply:
    """Return a file that no browser shows by itself. The page decides by its content how to show it."""
    return Reply(data, kind="application/octet-stream", headers={"Content-Disposition": "attachment"})
