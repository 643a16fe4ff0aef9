"""Worker processes with a bounded queue and a time limit.

The standard library's pools cannot end one job that overruns, which is why this is not one of them.
"""

import asyncio
import contextlib
import gc
import multiprocessing
import os
import signal
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from labreport.web.limits import PoolConfig
from labreport.web.reply import Reply, RequestError

_START_SECONDS = 120
_YOUNG_OBJECTS = 100_000  # before the garbage collector looks: more than an edit makes
_NICENESS = {"slow": 5, "pdf": 10}  # edits go first where cores are few


class Pool:
    def __init__(self, name: str, lane: PoolConfig) -> None:
        self._name, self._lane, self._admitted = name, lane, 0
        self._workers = [_Worker(name) for _ in range(lane.workers)]
        self._threads = ThreadPoolExecutor(max(lane.workers + lane.on_demand, 1))
        self._idle: asyncio.Queue[_Worker] = asyncio.Queue()
        for worker in self._workers:
            self._idle.put_nowait(worker)

    async def perform(self, job: str, body: bytes, language: str, served: object = None) -> Reply:
        """A job that is cancelled while it waits gives up its place; one that has begun is finished.

        The arguments are those of `registry.perform`.
        """
        if self._admitted >= self._lane.workers + self._lane.waiting:
            raise RequestError(503, "busy")
        self._admitted += 1
        try:
            if self._idle.empty() and len(self._workers) < self._lane.workers + self._lane.on_demand:
                self._workers.append(_Worker(self._name))
                self._idle.put_nowait(self._workers[-1])
            worker = await self._idle.get()
            work = asyncio.get_running_loop().run_in_executor(
                self._threads, worker.perform, (job, body, language, served), self._lane.seconds
            )
            work.add_done_callback(lambda _: self._idle.put_nowait(worker))
            reply = await asyncio.shield(work)
        finally:
            self._admitted -= 1
        if isinstance(reply, RequestError):
            raise reply
        return reply

    def close(self) -> None:
        for worker in self._workers:
            worker.close()
        self._threads.shutdown(cancel_futures=True)


class _Worker:
    def __init__(self, name: str) -> None:
        self._name, self._closed, self._is_ready = name, False, False
        self._start()

    def perform(self, job: tuple[str, bytes, str, object], seconds: float) -> Reply | RequestError:
        """Run one job in the worker.

        Blocks until the reply is there. A process that overruns or dies is replaced.
        """
        try:
            if not self._process.is_alive():
                self._replace()
            self._is_ready = self._is_ready or self._receive(_START_SECONDS)
            self._pipe.send(job)
            reply: Reply = self._receive(seconds)
        except (OSError, EOFError) as error:
            self._replace()
            overran = isinstance(error, TimeoutError)
            return (
                RequestError(504, "timeout", seconds=f"{seconds:g}")
                if overran
                else RequestError(500, "crashed")
            )
        return reply

    def close(self) -> None:
        self._closed = True
        self._process.kill()
        self._process.join()

    def _start(self) -> None:
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        self._process = context.Process(target=_serve, args=(self._name, theirs), daemon=True)
        self._process.start()
        self._is_ready = False
        theirs.close()

    def _replace(self) -> None:
        if not self._closed:
            self._process.kill()
            self._process.join()
            self._pipe.close()
            self._start()

    def _receive(self, seconds: float) -> Any:
        if not self._pipe.poll(seconds):
            raise TimeoutError
        return self._pipe.recv()


def _serve(name: str, pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the server, which ends its workers
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if hasattr(os, "nice"):
        os.nice(_NICENESS.get(name, 0))
    from labreport.web.jobs import registry

    registry.warm_up(name)
    gc.freeze()  # the collector need not go through the libraries again and again
    gc.set_threshold(_YOUNG_OBJECTS)
    with contextlib.suppress(EOFError, OSError):
        pipe.send(True)
        while True:
            pipe.send(registry.perform(*pipe.recv()))
