"""A process for slow work and for strangers' files, which tells its progress.

A review forks and sets alarms. Neither is safe in the server, which has threads.
"""

import contextlib
import gc
import importlib
import multiprocessing
import signal
import sys
import threading
from collections.abc import Callable
from multiprocessing.process import BaseProcess
from typing import Any, TypeVar

from labreport.core.errors import ProtocolError

Result = TypeVar("Result")
Progress = Callable[[int, int], None]  # how many are done, and of how many

_SECONDS_TO_END = 3
_YOUNG_OBJECTS = 700_000  # before the garbage collector looks, as on the command line


class WorkerError(Exception):
    """The work has failed, overrun its time, or killed its process. The message names the cause."""


class Worker:
    """Runs one function at a time. Its process starts when it is needed, and anew after a failure."""

    def __init__(self) -> None:
        self._turn = threading.Lock()
        self._process: BaseProcess | None = None
        self._is_closed = False

    def run(
        self, work: Callable[..., Result], progress: Progress | None = None, seconds: float | None = None
    ) -> Result:
        """Return what `work` returns. With `progress`, it is called with a keyword of that name.

        Raises the work's `ProtocolError` or `OSError`, and `WorkerError` for anything else.
        """
        with self._turn:
            try:
                self.start()
                self._pipe.send((work, progress is not None))
                kind, content = self._receive(seconds)
                while progress and kind == "progress":
                    progress(*content)
                    kind, content = self._receive(seconds)
            except (OSError, EOFError) as error:
                self.stop()
                raise WorkerError(type(error).__name__) from None
        if kind == "raised":
            raise content
        result: Result = content
        return result

    def close(self) -> None:
        """Stop for good: work that still waits for its turn starts no new process."""
        self._is_closed = True
        self.stop()

    def stop(self) -> None:
        process, self._process = self._process, None
        if process:
            process.terminate()
            process.join(_SECONDS_TO_END)
            process.kill()

    def start(self, module: str | None = None) -> None:
        """Start the process, which imports `module` while it waits for work."""
        if self._process and self._process.is_alive():
            return
        if self._is_closed:
            raise InterruptedError
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        process = context.Process(target=_serve, args=(theirs, module))  # a daemon could start no pool
        process.start()
        self._process = process
        theirs.close()

    def _receive(self, seconds: float | None) -> Any:
        if not self._pipe.poll(seconds):
            raise TimeoutError
        return self._pipe.recv()


def _serve(pipe: Any, module: str | None) -> None:
    """Work until the server is gone."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the server, which ends its workers
    signal.signal(signal.SIGTERM, _end)
    gc.set_threshold(_YOUNG_OBJECTS)
    if module:
        importlib.import_module(module)
    with contextlib.suppress(EOFError, OSError):
        while True:
            pipe.send(_outcome(pipe, *pipe.recv()))


def _end(*_: object) -> None:
    for child in multiprocessing.active_children():  # a review's pool would else wait for ever
        child.kill()
    sys.exit()


def _outcome(pipe: Any, work: Callable[..., object], tells_progress: bool) -> tuple[str, object]:
    def progress(done: int, count: int) -> None:
        pipe.send(("progress", (done, count)))

    try:
        return "returned", work(progress=progress) if tells_progress else work()
    except (ProtocolError, OSError) as error:
        return "raised", error
    except Exception as error:
        return "raised", WorkerError(f"{type(error).__name__}: {error}")
