"""Standard output and standard error, which may lead into a pipe, an old console or a full disk."""

import errno
import io
import sys
from typing import TYPE_CHECKING, TextIO

from labreport.cli.failure import report_problems
from labreport.core.errors import Location, Problem

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer

_STANDARD_ERROR = 2


def prepare_streams() -> None:
    """Write UTF-8 to files and pipes, and to a terminal what it has: an old one may lack V̇ or Δ."""
    sys.stdout, sys.stderr = _prepared(sys.stdout), _prepared(sys.stderr)


def _prepared(stream: TextIO) -> TextIO:
    if not isinstance(stream, io.TextIOWrapper):
        return stream
    if stream.isatty():
        stream.reconfigure(errors="replace")
        return stream
    file = _Redirected(stream.fileno(), "w", closefd=False)
    return io.TextIOWrapper(io.BufferedWriter(file), "utf-8", "replace", line_buffering=True)


class _Redirected(io.FileIO):
    """Ends the command with a message when its output cannot be written, wherever it was printed."""

    has_failed = False

    def write(self, data: "ReadableBuffer", /) -> int:
        if not self.has_failed:
            try:
                return super().write(data)
            except BrokenPipeError:  # the reader has seen enough, as `head` does
                raise
            except OSError as error:
                if sys.platform == "win32" and error.errno == errno.EINVAL:  # its name for the same
                    raise BrokenPipeError(errno.EPIPE, error.strerror) from None
                self.has_failed = True  # Python tries again as it shuts down
                if self.fileno() != _STANDARD_ERROR:  # else the exit code is all that can still tell
                    message = f"The output cannot be written, and is incomplete ({error.strerror})."
                    fix = "Make room on the disk, or send the output to another place."
                    sys.exit(report_problems([Problem(Location("labreport"), message, fix)]))
        return memoryview(data).nbytes
