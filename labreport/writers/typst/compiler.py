"""Calls Typst. It imports nothing of labreport, since it also runs as a script.

Typst starts its threads once for a process. A fork has none of them, and would wait for them for ever.
So a process that was forked after Typst has run hands each call to a fresh one.
"""

import os
import pickle
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import typst


class CompileError(Exception):
    """Typst's message about a document that it cannot print."""


def compile_pdf(files: Mapping[str, bytes], font_folders: tuple[str, ...]) -> tuple[bytes, list[str]]:
    """Return `main.typ` as PDF/A-3, and Typst's warnings."""
    data, warnings = _call(files, font_folders, None)
    return data, warnings


def evaluate(files: Mapping[str, bytes], font_folders: tuple[str, ...], expression: str) -> str:
    """Lay `main.typ` out, and return the value of an expression as JSON."""
    return str(_call(files, font_folders, expression))


@cache
def _process_with_threads() -> int:
    return os.getpid()


def _call(files: Mapping[str, bytes], font_folders: tuple[str, ...], expression: str | None) -> Any:
    if _process_with_threads() == os.getpid():
        result, fault = _run(files, font_folders, expression)
    else:
        request = pickle.dumps((dict(files), font_folders, expression))
        done = subprocess.run(
            [sys.executable, "-P", __file__], input=request, capture_output=True, check=True
        )
        result, fault = pickle.loads(done.stdout)
    if fault is not None:
        raise CompileError(fault)
    return result


def _run(
    files: Mapping[str, bytes], font_folders: tuple[str, ...], expression: str | None
) -> tuple[Any, str | None]:
    """Return the result, or else Typst's message.

    Typst takes text from memory, and other files from its root. That is a new folder with nothing else.

    A compiler forgets the text from memory after one use, so each serves for one call.
    All compilers of a process share a cache, so that each lays out only what has changed.
    """
    texts: Any = {name: data for name, data in files.items() if _is_utf8(data)}
    with tempfile.TemporaryDirectory(prefix="labreport-") as root:
        for name in files.keys() - texts.keys():
            Path(root, name).write_bytes(files[name])
        compiler = typst.Compiler(texts, root=root, font_paths=_fonts(font_folders))
        try:
            if expression:
                return compiler.eval(expression), None
            data, warnings = compiler.compile_with_warnings(pdf_standards="a-3a", timestamp=0)
        except RuntimeError as error:
            return None, getattr(error, "message", str(error))
    return (data, [warning.message for warning in warnings]), None


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeError:
        return False
    return True


@lru_cache(maxsize=2)
def _fonts(folders: tuple[str, ...]) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False, font_paths=list(folders))


if __name__ == "__main__":
    pickle.dump(_run(*pickle.load(sys.stdin.buffer)), sys.stdout.buffer)
