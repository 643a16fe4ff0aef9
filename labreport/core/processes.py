"""Work spread over the processor's cores, where one item that kills its process stops no other."""

import multiprocessing
import os
import signal
import sys
import tempfile
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager, suppress
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

_MOST_WORKERS = 8


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def can_fork() -> bool:
    """Tell whether there is a free core, and this process is safe to fork."""
    alone = threading.active_count() == 1 and multiprocessing.parent_process() is None
    return sys.platform == "linux" and alone and cores() > 1


@contextmanager
def process_pool(workers: int) -> Iterator[ProcessPoolExecutor]:
    """Yield a pool whose processes end on Ctrl+C, and leave no temporary files behind."""
    # A forked worker has the libraries that are imported already; only on Linux is that safe.
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    with tempfile.TemporaryDirectory(prefix="labreport-", ignore_cleanup_errors=True) as scratch:
        pool = ProcessPoolExecutor(workers, context, _start_worker, (scratch,))
        try:
            yield pool
        finally:
            pool.shutdown(cancel_futures=True)


def _start_worker(scratch: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    tempfile.tempdir = scratch  # a worker ends without its libraries' own tidying up
    if sys.platform != "linux":  # there a worker may fork, which needs it to have no threads
        threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """On Windows a process that is ended cannot end its workers, and they would wait for ever."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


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
            alone = list(_until_one_dies(function, [items[done]]))
            yield alone[0] if alone else lost(items[done])
            done += 1


def _until_one_dies(function: Callable[[Item], Result], items: Sequence[Item]) -> Iterator[Result]:
    with process_pool(min(cores(), len(items), _MOST_WORKERS)) as pool, suppress(BrokenProcessPool):
        yield from pool.map(function, items)
