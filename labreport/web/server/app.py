"""The routes."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from starlette.applications import Starlette
from starlette.middleware import Middleware
from starlette.middleware.gzip import GZipMiddleware
from starlette.middleware.trustedhost import TrustedHostMiddleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Route

from labreport.i18n.locale import FALLBACK, LANGUAGES
from labreport.web import limits
from labreport.web.jobs.served_plan import ServedPlan
from labreport.web.reply import Reply, RequestError
from labreport.web.server.assets import read_assets
from labreport.web.server.dispatcher import JOBS, Dispatcher
from labreport.web.server.page_setup import page_setup
from labreport.web.starter_drafts import Starts

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self'; "
        "connect-src 'self'; frame-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_RETRY = {"Retry-After": "2"}


def create_app(starts: Starts, bounds: limits.Limits, hosts: list[str] | None = None) -> Starlette:
    """Return the lab page's web application.

    `hosts` are the names that the server answers to; None allows any.
    """
    assets, setup = read_assets(), page_setup(starts)

    @asynccontextmanager
    async def lifespan(_: Starlette) -> AsyncIterator[dict[str, Dispatcher]]:
        dispatcher = Dispatcher(bounds)
        try:
            yield {"dispatcher": dispatcher}
        finally:
            dispatcher.close()

    async def page(request: Request) -> Response:
        return _response(assets.get(request.path_params.get("path", "index.html")), request)

    async def start(request: Request) -> Response:
        request.state.dispatcher.admit(request)
        name = request.path_params.get("name")
        return _response(starts.drafts.get(name) if name else setup, request)

    async def job(request: Request) -> Response:
        return await _job(request, starts.served)

    routes = [
        Route("/", page),
        Route("/static/{path:path}", page),
        Route("/api/setup", start),
        Route("/api/start/{name}", start),
        Route("/api/{job}", job, methods=["POST"]),
    ]
    middleware = [
        Middleware(TrustedHostMiddleware, allowed_hosts=hosts, www_redirect=False),
        Middleware(GZipMiddleware, compresslevel=1),
    ]
    return Starlette(
        routes=routes, middleware=middleware, lifespan=lifespan, exception_handlers={RequestError: _declined}
    )


async def _job(request: Request, served: ServedPlan | None) -> Response:
    job, dispatcher = request.path_params["job"], request.state.dispatcher
    try:
        reply = await dispatcher.serve(job, request, _language(request), served) if job in JOBS else None
    except ClientDisconnect:
        reply = Reply(b"", 499)
    except asyncio.CancelledError:  # by Ctrl+C, which needs no traceback
        reply = RequestError(503, "busy").reply(_language(request))
    return _response(reply, request)


async def _declined(request: Request, declined: Exception) -> Response:
    assert isinstance(declined, RequestError)
    return _response(declined.reply(_language(request)), request)


def _response(reply: Reply | None, request: Request) -> Response:
    reply = reply or RequestError(404, "missing").reply(_language(request))
    headers = {**_HEADERS, **(_RETRY if reply.status in (429, 503) else {}), **reply.headers}
    return Response(reply.body, reply.status, headers, reply.kind)


def _language(request: Request) -> str:
    language = request.query_params.get("lang", FALLBACK)
    return language if language in LANGUAGES else FALLBACK
