"""Uncertainty, regression, distributions and graphs, with no knowledge of pumps."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
