"""The routes."""

import asyncio
import re
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from urllib.parse import quote

from starlette.applications import Starlette
from starlette.middleware import Middleware
from starlette.middleware.gzip import GZipMiddleware
from starlette.middleware.trustedhost import TrustedHostMiddleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import RedirectResponse, Response
from starlette.routing import Route

from labreport.i18n.locale import FALLBACK, LANGUAGES
from labreport.web import limits
from labreport.web.jobs.served_plan import ServedPlan
from labreport.web.offered_plans import OfferedPlans
from labreport.web.reply import Reply, RequestError
from labreport.web.server.assets import read_assets
from labreport.web.server.dispatcher import JOBS, Dispatcher
from labreport.web.server.hosting import RootPathMiddleware
from labreport.web.server.page_setup import page_languages
from labreport.web.server.sites import Site, Sites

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


def create_app(
    plans: OfferedPlans, bounds: limits.Limits, hosts: list[str] | None = None, root_path: str = ""
) -> Starlette:
    """Return the lab page's web application. Each plan of a folder has the same routes below its name.

    `hosts` are the names that the server answers to; None allows any.
    """
    assets = read_assets()
    sites = Sites(plans, assets, root_path)

    @asynccontextmanager
    async def lifespan(_: Starlette) -> AsyncIterator[dict[str, Dispatcher]]:
        dispatcher = Dispatcher(bounds)
        try:
            yield {"dispatcher": dispatcher}
        finally:
            dispatcher.close()

    def site_of(request: Request) -> Site:
        if site := sites.get(request.path_params.get("plan")):
            return site
        raise RequestError(404, "no_plan")

    async def page(request: Request) -> Response:
        plan = request.path_params.get("plan")
        if sites.get(plan):
            return _response(assets["index.html"], request)
        return _response(sites.list_page(plan, _browser_language(request)), request)

    async def without_slash(request: Request) -> Response:
        plan = request.path_params["plan"]
        return RedirectResponse(f"{quote(plan)}/") if sites.is_known(plan) else _response(None, request)

    async def static(request: Request) -> Response:
        return _response(assets.get(request.path_params["path"]), request)

    async def service_worker(request: Request) -> Response:
        return _response(site_of(request).service_worker, request)

    async def start(request: Request) -> Response:
        request.state.dispatcher.admit(request)
        site, name = site_of(request), request.path_params.get("name")
        return _response(site.starts.draft(name) if name else site.setup, request)

    async def job(request: Request) -> Response:
        return await _job(request, site_of(request).starts.served)

    routes = []
    for home in ("", "/{plan}"):
        routes += [
            Route(f"{home}/", page),
            Route(home + "/static/{path:path}", static),
            Route(f"{home}/service_worker.js", service_worker),
            Route(f"{home}/api/setup", start),
            Route(home + "/api/start/{name}", start),
            Route(home + "/api/{job}", job, methods=["POST"]),
        ]
    routes.append(Route("/{plan}", without_slash))
    middleware = [
        Middleware(TrustedHostMiddleware, allowed_hosts=hosts, www_redirect=False),
        Middleware(RootPathMiddleware, root_path=root_path),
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


def _browser_language(request: Request) -> str:
    wishes = re.findall(r"\b[a-z]{2}\b", request.headers.get("accept-language", ""))
    known = page_languages()
    return next((wish for wish in wishes if wish in known), FALLBACK)
