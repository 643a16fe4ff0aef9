"""What is kept from one build to the next, so that a rebuild draws only what has changed.

Unlike `functools.lru_cache` it can take what another process has drawn, and be emptied all at once.
"""

import threading
from collections.abc import Callable, Hashable
from typing import Any, Generic, TypeVar

Kept = TypeVar("Kept")

_ALL: list["Memory[Any]"] = []


class Memory(Generic[Kept]):
    """Holds the last so many entries that were kept."""

    def __init__(self, size: int) -> None:
        self._size, self._lock = size, threading.Lock()
        self._kept: dict[Hashable, Kept] = {}
        _ALL.append(self)

    def get(self, key: Hashable) -> Kept | None:
        return self._kept.get(key)

    def keep(self, key: Hashable, value: Kept) -> Kept:
        with self._lock:
            self._kept[key] = value
            if len(self._kept) > self._size:
                del self._kept[next(iter(self._kept))]
        return value

    def recall(self, key: Hashable, make: Callable[[], Kept]) -> Kept:
        return self.get(key) or self.keep(key, make())

    def clear(self) -> None:
        with self._lock:
            self._kept.clear()


def forget() -> None:
    """For a server, which must keep nothing of its users' reports."""
    for memory in _ALL:
        memory.clear()
