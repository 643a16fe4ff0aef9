"""Takes a request in, within the limits, and hands it to the right workers."""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager

from starlette.requests import Request

from labreport.web.jobs.served_plan import ServedPlan
from labreport.web.limits import MEGABYTE, Limits
from labreport.web.reply import Reply, RequestError
from labreport.web.server.pool import Pool
from labreport.web.server.rates import Buckets

# Each job's workers. A large request for the quick ones goes to the slow ones.
JOBS = {
    "edit": "quick", "paste": "quick", "protocol": "quick", "upgrade": "slow", "tables": "slow",
    "placeholders": "slow", "open": "slow", "join": "slow", "measurements": "slow", "preview": "slow",
    "pdf": "pdf", "sheets": "pdf", "export": "pdf",
}  # fmt: skip
_WITHOUT_IMAGES = ("edit", "paste", "placeholders", "upgrade")


class Dispatcher:
    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._pools = {name: Pool(name, getattr(limits, name)) for name in ("quick", "slow", "pdf")}
        self._addresses, self._pages = Buckets(limits.address_rate), Buckets(limits.page_rate)
        self._building: set[str] = set()
        self._held = 0

    def close(self) -> None:
        for pool in self._pools.values():
            pool.close()

    def admit(self, request: Request) -> str:
        """Return who asks. Each open page names itself, so that one cannot use up its neighbours' rate."""
        address = request.client.host if request.client else ""
        page = f"{address} {request.headers.get('x-page', '')[:64]}"
        if not (self._pages.admit(page) and self._addresses.admit(address)):
            raise RequestError(429, "rate")
        return page

    async def serve(self, job: str, request: Request, language: str, served: ServedPlan | None) -> Reply:
        page = self.admit(request)
        # CSRF: JSON needs a CORS preflight, which we never allow.
        if request.headers.get("content-type", "").partition(";")[0].strip() != "application/json":
            raise RequestError(415, "malformed")
        size = self._announced_size(job, request)
        with self._holding(size), self._one_build(page, job):
            try:
                body = await asyncio.wait_for(request.body(), self._limits.upload_seconds)
            except TimeoutError:
                raise RequestError(408, "upload") from None
            work = self._pools[self._lane(job, body)].perform(job, body, language, served)
            return await _while_connected(request, asyncio.ensure_future(work))

    def _announced_size(self, job: str, request: Request) -> int:
        """Return the size that a request announces. The HTTP parser holds the body to its stated length."""
        length = request.headers.get("content-length", "")
        if not length.isdecimal() or "transfer-encoding" in request.headers:
            raise RequestError(411, "malformed")
        limit = self._limits.edit_bytes if job in _WITHOUT_IMAGES else self._limits.files_bytes
        if int(length) > limit:
            raise RequestError(413, "size", megabytes=f"{limit / MEGABYTE:g}")
        return int(length)

    def _lane(self, job: str, body: bytes) -> str:
        """Judge the work without parsing: each run has an `origin`, in the form as opened and as it is."""
        limits = self._limits
        small = len(body) <= limits.quick_bytes and body.count(b'"origin"') <= 2 * limits.quick_runs
        return "slow" if JOBS[job] == "quick" and not small else JOBS[job]

    @contextmanager
    def _holding(self, size: int) -> Iterator[None]:
        if size > self._limits.quick_bytes and self._held + size > self._limits.held_bytes:
            raise RequestError(503, "busy")
        self._held += size
        try:
            yield
        finally:
            self._held -= size

    @contextmanager
    def _one_build(self, page: str, job: str) -> Iterator[None]:
        builders = self._building if JOBS[job] == "pdf" else set()
        if page in builders:
            raise RequestError(429, "building")
        builders.add(page)
        try:
            yield
        finally:
            builders.remove(page)


async def _while_connected(request: Request, work: "asyncio.Future[Reply]") -> Reply:
    """Give up a place in the queue when the browser has left. After the body, nothing else can arrive."""
    left = asyncio.ensure_future(request.receive())
    try:
        await asyncio.wait((work, left), return_when=asyncio.FIRST_COMPLETED)
        return work.result() if work.done() else Reply(b"", 499)
    finally:
        left.cancel()
        work.cancel()
