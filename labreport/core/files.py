"""Writing files whole or not at all, and noticing that one has changed."""

import os
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

FileStatus = tuple[int, int, int, int] | None

_PAUSES = (0.05, 0.1, 0.2, 0.4, 0.8, 1.6)  # seconds between the tries of a rename


def write_atomic(path: Path, data: bytes) -> None:
    """Put `data` at `path`, making its folder. On an `OSError` an older file there is intact."""
    with _drafted(path, data) as draft:
        retry_rename(draft.replace, path)


def write_new(path: Path, data: bytes) -> None:
    """Like `write_atomic`, but raises `FileExistsError` where there is a file."""
    with _drafted(path, data) as draft:
        path.touch(exist_ok=False)  # claims the name; not every file system has hard links
        try:
            retry_rename(draft.replace, path)
        except OSError:
            path.unlink()
            raise


def retry_rename(rename: Callable[[Path], object], target: Path) -> None:
    """Call a path's `rename` or `replace`, and try again for a few seconds while that is refused.

    On Windows a virus scanner or a search index holds each new file open for a moment.
    """
    for pause in _PAUSES:
        try:
            rename(target)
        except PermissionError:
            time.sleep(pause)
        else:
            return
    rename(target)


def file_status(path: Path) -> FileStatus:
    """Return what changes with a file, whichever way it is saved; None if there is none."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


@contextmanager
def _drafted(path: Path, data: bytes) -> Iterator[Path]:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".labreport-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as stream:
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        yield draft
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from error
    finally:
        draft.unlink(missing_ok=True)
