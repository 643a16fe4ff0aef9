"""Token buckets, which allow a burst and then a steady rate."""

import time
from collections.abc import Callable

from labreport.web.limits import Rate

_MOST_CLIENTS = 10_000


class Buckets:
    def __init__(self, rate: Rate, clock: Callable[[], float] = time.monotonic) -> None:
        self._rate, self._clock = rate, clock
        self._levels: dict[str, tuple[float, float]] = {}  # tokens and when they were counted, oldest first

    def admit(self, client: str) -> bool:
        now = self._clock()
        tokens, then = self._levels.pop(client, (self._rate.burst, now))
        tokens = min(tokens + (now - then) * self._rate.per_second, self._rate.burst)
        self._levels[client] = (tokens - 1 if tokens >= 1 else tokens), now
        if len(self._levels) > _MOST_CLIENTS:
            del self._levels[next(iter(self._levels))]
        return tokens >= 1
