"""Simulated years of a teaching rig, in l/min and bar. Each seed is another rig.

The pump has Δp = health·(0.5 − 0.00005·Q²). A rig keeps its gauge, whose error is drawn once within its
class. Each term and each group has an error of its own, as from the water, the speed and the zero point.
In classes of five or more, one group in ten makes a mistake that changes Δp by 15 to 40 %.
"""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from tests.archive.simulation import true_dp

FLOWS = np.linspace(0, 72, 10)
FIRST_DAY = datetime.date(2015, 4, 20)
WEAR_YEARS = 4
_SHUTOFF = 0.5


@dataclass(frozen=True)
class Life:
    """What happens to the pump and its rig."""

    years: int = WEAR_YEARS  # from the first class to the last
    loss: float = 0.0  # after `WEAR_YEARS`; a repair then makes it good
    is_logged: bool = False
    exponent: float = 1.0  # of the time, with which the loss grows
    is_sudden: bool = False  # the whole loss comes in the third year
    gap: int | None = None  # a year without a class
    has_odd_terms: bool = False  # one term in ten errs three times as much
    new_gauge: int | None = None  # the year from which the gauge has another error

    @property
    def repair(self) -> datetime.date:
        return FIRST_DAY + datetime.timedelta(days=365 * WEAR_YEARS + 120)

    def health(self, years: float) -> float:
        share = float(years > 2) if self.is_sudden else (years / WEAR_YEARS) ** self.exponent
        return 1 - self.loss * share if years <= WEAR_YEARS else 1.0


@dataclass(frozen=True)
class Visit:
    """One group's readings."""

    date: datetime.date
    flow: np.ndarray
    dp: np.ndarray
    is_faulty: bool


class SimulatedRig:
    def __init__(self, seed: int, term_scatter: float | None = None) -> None:
        self._random = random = np.random.default_rng(seed)
        self.groups = int(random.choice([1, 2, 4, 6, 8, 12, 24]))
        self.terms_a_year = int(random.choice([1, 1, 2]))
        self.accuracy = random.choice([0.006, 0.01, 0.016, 0.025]) * random.choice([0.6, 1.0])
        self.is_accuracy_stated = bool(random.random() < 0.75)
        self._gauge_error = random.uniform(-1, 1) * self.accuracy
        self._term_scatter = random.uniform(0.002, 0.008) if term_scatter is None else term_scatter
        self._group_scatter = random.uniform(0.002, 0.01)
        self._reading_scatter = random.uniform(0.003, 0.012) * _SHUTOFF

    def visits(self, life: Life) -> Iterator[Visit]:
        random, gauge_error = self._random, self._gauge_error
        for term in range(life.years * self.terms_a_year + 1):
            years, term_error = term / self.terms_a_year, random.normal(0, self._term_scatter)
            if life.has_odd_terms and random.random() < 0.1:
                term_error *= 3
            if years == life.new_gauge:
                gauge_error = random.uniform(-1, 1) * self.accuracy
            if int(years) == life.gap:
                continue
            for day in np.sort(random.integers(0, 60, self.groups)).tolist():
                factor = life.health(years) * (1 + term_error + random.normal(0, self._group_scatter))
                is_faulty = self.groups >= 5 and random.random() < 0.1
                if is_faulty:
                    factor *= 1 + random.choice([-1, -1, 1]) * random.uniform(0.15, 0.4)
                noise = random.normal(0, self._reading_scatter, len(FLOWS))
                dp = true_dp(FLOWS, factor) + gauge_error + noise
                date = FIRST_DAY + datetime.timedelta(days=round(365 * years) + day)
                yield Visit(date, FLOWS, dp.round(3), is_faulty)
