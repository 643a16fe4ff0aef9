"""What is kept from one build to the next, so that a rebuild draws only what has changed.

Unlike `functools.lru_cache`, all such caches can be emptied at once.
"""

import threading
from collections.abc import Callable, Hashable
from typing import Any, Generic, TypeVar

Value = TypeVar("Value")

_ALL: list["BoundedCache[Any]"] = []


class BoundedCache(Generic[Value]):
    """Holds the last so many entries that were kept."""

    def __init__(self, size: int) -> None:
        self._size, self._lock = size, threading.Lock()
        self._entries: dict[Hashable, Value] = {}
        _ALL.append(self)

    def get(self, key: Hashable) -> Value | None:
        return self._entries.get(key)

    def put(self, key: Hashable, value: Value) -> Value:
        with self._lock:
            self._entries[key] = value
            if len(self._entries) > self._size:
                del self._entries[next(iter(self._entries))]
        return value

    def get_or_create(self, key: Hashable, make: Callable[[], Value]) -> Value:
        return self.get(key) or self.put(key, make())

    def clear(self) -> None:
        with self._lock:
            self._entries.clear()


def clear_caches() -> None:
    """Empty every cache. For a server, which must keep nothing of its users' reports."""
    for cache in _ALL:
        cache.clear()
