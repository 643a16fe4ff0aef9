"""Seeded simulations that measure how often the uncertainties cover the truth and the checks are right."""

import importlib
import pkgutil

from benchmarks.calibration.rigs import Rate


def all_rates() -> list[Rate]:
    """Return the rates of every module of this package that has a list `RATES`."""
    names = (module.name for module in pkgutil.iter_modules(__path__) if not module.name.startswith("_"))
    modules = (importlib.import_module(f"{__name__}.{name}") for name in names)
    return [rate for module in modules for rate in getattr(module, "RATES", ())]
