"""A second process for WeasyPrint, which only the command line starts.

It loads WeasyPrint while the first process loads pandas and evaluates. Then it draws the formulas while the
first draws the diagrams, and at last it prints.
"""

from __future__ import annotations

import gc
import sys
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future
from contextlib import ExitStack, contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any, TypeVar

from labreport.i18n.wording import Wording
from labreport.writers.weasyprint import pdf

if TYPE_CHECKING:
    from labreport.core.mathtext.outlines import FormulaOutline

Result = TypeVar("Result")

# The worker prints and draws these first, which loads the fonts and whatever the libraries import late.
_TRIAL_PAGE = """<html lang="en"><link rel="stylesheet" href="print.css"><h1>a</h1>
<table class="data"><td style="width:9px">a <b>b</b> <i>c</i><sub>d</sub> <code>e</code></table>
<img alt="a" src='data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"><text>a</text></svg>'>"""
_TRIAL_FORMULA = r"\Delta p_\mathrm{a} = \sqrt{\left(\dfrac{\dot{V}}{2}\right)^2} \cdot \text{b}"


@dataclass
class _Worker:
    pool: Executor
    has_weasyprint: Future[bool]
    formulas: Future[dict[str, FormulaOutline]] | None = None


_WORKER: ContextVar[_Worker | None] = ContextVar("pdf_worker", default=None)


@contextmanager
def preload_pdf_worker() -> Iterator[None]:
    """Start the second process for the block.

    For one report in a fresh process. Enter it before anything heavy is imported.
    """
    from labreport.core.processes import can_fork, process_pool

    with ExitStack() as stack:
        if "weasyprint" not in sys.modules and can_fork():
            with suppress(OSError):  # without a second process the first does it all
                pool = stack.enter_context(process_pool(1))
                worker = _Worker(pool, pool.submit(_load_weasyprint))
                pool.submit(_warm_up)
                stack.callback(_WORKER.reset, _WORKER.set(worker))
        yield


def weasyprint_loads() -> bool:
    """Whether WeasyPrint finds Pango."""
    if worker := _WORKER.get():
        with suppress(BrokenExecutor):
            return worker.has_weasyprint.result()
    return pdf.weasyprint_loads()


def start_formulas(sources: Iterable[str]) -> None:
    """Let the worker, if there is one, draw these formulas before `formula_outline` asks for them."""
    from labreport.core.mathtext.outlines import outlines_of

    if worker := _WORKER.get():
        with suppress(BrokenExecutor):
            worker.formulas = worker.pool.submit(outlines_of, set(sources))


def formula_outline(source: str) -> FormulaOutline:
    """Like `outline_of`, in the worker if there is one."""
    from labreport.core.mathtext.outlines import outline_of

    started = (worker := _WORKER.get()) and worker.formulas
    if started and not started.exception() and source in started.result():
        return started.result()[source]
    return _in_worker(partial(outline_of, source))


def render_pdf(html: str, words: Wording, **options: Any) -> pdf.Printed:
    """Like `html_to_pdf`, in the worker if there is one."""
    return _in_worker(partial(pdf.html_to_pdf, html, words, **options))


def _in_worker(work: Callable[[], Result]) -> Result:
    if worker := _WORKER.get():
        with suppress(BrokenExecutor):
            return worker.pool.submit(work).result()
    return work()


def _load_weasyprint() -> bool:
    gc.disable()  # the process ends after one report
    return pdf.weasyprint_loads()


def _warm_up() -> None:
    if pdf.weasyprint_loads():
        from labreport.core.mathtext.outlines import outline_of

        outline_of(_TRIAL_FORMULA)
        pdf.html_to_pdf(_TRIAL_PAGE, Wording("en"))
