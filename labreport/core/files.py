"""Writing files whole or not at all."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


def write_atomic(path: Path, data: bytes) -> None:
    """Put `data` at `path`, making its folder. On an `OSError` an older file there is intact."""
    with _drafted(path, data) as draft:
        draft.replace(path)


def write_new(path: Path, data: bytes) -> None:
    """Like `write_atomic`, but raises `FileExistsError` where there is a file."""
    with _drafted(path, data) as draft:
        path.touch(exist_ok=False)  # claims the name; not every file system has hard links
        try:
            draft.replace(path)
        except OSError:
            path.unlink()
            raise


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
