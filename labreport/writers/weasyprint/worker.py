"""Printing in a second process, which loads WeasyPrint while the first one loads pandas and evaluates.

Only the command line starts it. It takes a tenth of a build's work off the first process.
"""

import gc
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Executor
from contextlib import ExitStack, contextmanager, suppress
from contextvars import ContextVar
from functools import partial
from typing import Any, TypeVar

from labreport.i18n.wording import Wording
from labreport.writers.weasyprint import pdf

Result = TypeVar("Result")

_WORKER: ContextVar[Executor | None] = ContextVar("pdf_worker", default=None)
_TRIAL = '<link rel="stylesheet" href="print.css"><table><td>a<b>b</b><i>c</i><code>d</code></table>'


@contextmanager
def preload_pdf_worker() -> Iterator[None]:
    """For one report in a fresh process. Enter it before anything heavy is imported."""
    from labreport.core.processes import can_fork, process_pool

    with ExitStack() as stack:
        if "weasyprint" not in sys.modules and can_fork():
            with suppress(OSError):  # without a second process the first does it all
                pool = stack.enter_context(process_pool(1))
                pool.submit(_preload)
                stack.callback(_WORKER.reset, _WORKER.set(pool))
        yield


def weasyprint_loads() -> bool:
    """Whether WeasyPrint finds Pango."""
    return _in_worker(pdf.weasyprint_loads)


def render_pdf(html: str, words: Wording, **options: Any) -> tuple[bytes, tuple[str, ...]]:
    """Like `html_to_pdf`, in the worker if there is one."""
    return _in_worker(partial(pdf.html_to_pdf, html, words, **options))


def _in_worker(work: Callable[[], Result]) -> Result:
    if pool := _WORKER.get():
        with suppress(BrokenExecutor):
            return pool.submit(work).result()
    return work()


def _preload() -> None:
    gc.disable()  # the process ends after one report
    if pdf.weasyprint_loads():
        pdf.html_to_pdf(_TRIAL, Wording("en"))  # loads the fonts, and what WeasyPrint imports late
