"""Work spread over the processor's cores, where one item that kills its process stops no other."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager, suppress
from typing import Any, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

_MOST_WORKERS = 8


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def can_fork() -> bool:
    """It takes a free core, and a process that is safe to fork."""
    alone = threading.active_count() == 1 and multiprocessing.parent_process() is None
    return sys.platform == "linux" and alone and cores() > 1


@contextmanager
def forked_task(work: Callable[[Callable[[], Any]], Result]) -> Iterator[Callable[[object], Result | None]]:
    """Begin some work in a copy of this process. It is given a function that waits for a message.

    Yields what sends that message and waits for the result, which is None if the work has failed.
    """
    context = multiprocessing.get_context("fork")
    ours, theirs = context.Pipe()

    def serve() -> None:
        ours.close()
        with suppress(BaseException):
            theirs.send(work(theirs.recv))
            theirs.recv()  # if it has not waited for the message, that must still find a reader

    def finish(message: object) -> Result | None:
        try:
            ours.send(message)
            return ours.recv()  # type: ignore[no-any-return]
        except (EOFError, OSError):
            return None

    process = context.Process(target=serve, daemon=True)
    with ours:
        with theirs, suppress(OSError):
            process.start()
        try:
            yield finish
        finally:
            if process.pid:
                process.kill()
                process.join()


def map_in_processes(
    function: Callable[[Item], Result], items: Sequence[Item], lost: Callable[[Item], Result]
) -> Iterator[Result]:
    """Yield the results in order. `lost` gives that of an item whose process dies."""
    done = 0
    while done < len(items):
        for result in _until_one_dies(function, items[done:]):
            done += 1
            yield result
        if done < len(items):  # any of those under way may be to blame, so the next one runs alone
            yield (list(_until_one_dies(function, items[done : done + 1])) or [lost(items[done])])[0]
            done += 1


def _until_one_dies(function: Callable[[Item], Result], items: Sequence[Item]) -> Iterator[Result]:
    # A forked worker has the libraries that are imported already; only on Linux is that safe.
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    workers = min(cores(), len(items), _MOST_WORKERS)
    pool = ProcessPoolExecutor(workers, context, signal.signal, (signal.SIGINT, signal.SIG_DFL))
    try:
        yield from pool.map(function, items)
    except BrokenProcessPool:
        return
    finally:
        pool.shutdown(cancel_futures=True)
