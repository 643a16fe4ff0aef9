"""Printing in a second process, which loads WeasyPrint while the first one loads pandas and evaluates.

Only the command line starts it. It takes a tenth of a build's work off the first process.
"""

import gc
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from labreport.core.processes import can_fork, forked_task
from labreport.i18n.wording import Wording
from labreport.writers.weasyprint.pdf import html_to_pdf

Printed = tuple[bytes, tuple[str, ...]]

_WORKER: ContextVar[Callable[[object], Printed | None] | None] = ContextVar("pdf_worker", default=None)
_TRIAL = '<link rel="stylesheet" href="print.css"><table><td>a<b>b</b><i>c</i><code>d</code></table>'


@contextmanager
def preload_pdf_worker() -> Iterator[None]:
    """For one report in a fresh process. Enter it before anything heavy is imported."""
    if "weasyprint" in sys.modules or not can_fork():
        yield
        return
    with forked_task(_print_when_asked) as finish:
        token = _WORKER.set(finish)
        try:
            yield
        finally:
            _WORKER.reset(token)


def render_pdf(html: str, words: Wording, **options: Any) -> Printed:
    """Like `html_to_pdf`. What fails in the worker is done again here, and so is told as usual."""
    finish = _WORKER.get()
    return (finish and finish((html, words, options))) or html_to_pdf(html, words, **options)


def _print_when_asked(message: Callable[[], Any]) -> Printed:
    gc.disable()
    html_to_pdf(_TRIAL, Wording("en"))  # loads the fonts, and what WeasyPrint imports late
    html, words, options = message()
    return html_to_pdf(html, words, **options)
