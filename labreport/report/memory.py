"""A cache of drawings that, unlike `functools.lru_cache`, can take what another process has drawn."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from functools import partial, update_wrapper
from typing import Any, Generic, TypeVar

Subject = TypeVar("Subject")
Drawing = TypeVar("Drawing")


class Remembered(Generic[Subject, Drawing]):
    def __init__(
        self, draw: Callable[[Subject], Drawing], size: int, key: Callable[[Subject], Hashable]
    ) -> None:
        self._draw, self._size, self._key = draw, size, key
        self._kept: OrderedDict[Hashable, Drawing] = OrderedDict()
        self._lock = threading.Lock()
        update_wrapper(self, draw)

    def __call__(self, subject: Subject) -> Drawing:
        return self.keep(subject, self._kept.get(self._key(subject)) or self._draw(subject))

    def keep(self, subject: Subject, drawing: Drawing) -> Drawing:
        with self._lock:
            self._kept[self._key(subject)] = drawing
            self._kept.move_to_end(self._key(subject))
            if len(self._kept) > self._size:
                self._kept.popitem(last=False)
        return drawing


def remembered(
    size: int, key: Callable[[Any], Hashable] = lambda subject: subject
) -> Callable[[Callable[[Subject], Drawing]], Remembered[Subject, Drawing]]:
    """Keep the results for the last so many subjects, which are the same if their `key` is."""
    return partial(Remembered, size=size, key=key)
