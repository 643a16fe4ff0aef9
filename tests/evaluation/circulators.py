"""Simulated readings of controlled circulators and of ordinary pumps, in m³/h and m."""

import numpy as np

ORDINARY = {
    "parabola": lambda q, k: 1 - 0.5 * k * q - (1 - 0.5 * k) * q**2,
    "line": lambda q, k: 1 - q,
    "flat": lambda q, k: 1 - q ** (2 + 2 * k),
    "hump": lambda q, k: 1 + 0.9 * k * q - (1 + 0.9 * k) * q**2,
    "cavitating": lambda q, k: 1 - 0.4 * q**2 - 6 * np.maximum(q - 0.6 - 0.25 * k, 0) ** 1.5,
    "saddle": lambda q, k: 1 - 0.9 * q + (0.03 + 0.1 * k) * np.sin(2 * np.pi * q - np.pi),
    "power limit": lambda q, k: np.minimum(1 - 0.3 * q**2, (1.2 + 0.3 * k) * (1 - 0.8 * q)),
    "cosine": lambda q, k: np.cos(q * np.pi / 2) ** (0.5 + k),
    # The thresholds were not tuned on these.
    "ellipse": lambda q, k: np.sqrt(1 - q**2) * (1 - 0.2 * k * q),
    "bell": lambda q, k: np.exp(-(1 + k) * q**2),
    "droop": lambda q, k: (1 - q**2) * (1 - (0.05 + 0.1 * k) * np.exp(-8 * q)),
    "cubic": lambda q, k: 1 - 0.3 * k * q**2 - (1 - 0.3 * k) * q**3,
}


def read(rng, head_at, largest):
    """Return flows and heads as a group would read them: 6 to 14 rows, 0.3 to 1.5 % scatter, rounded."""
    flow = np.linspace(0, largest, rng.integers(6, 15))
    flow[1:-1] += rng.uniform(-0.25, 0.25, len(flow) - 2) * flow[1]
    head = head_at(flow)
    step = rng.choice([0.01, 0.1]) if head.max() > 3 else 0.01
    head = head + rng.normal(0, rng.uniform(0.003, 0.015) * head.max(), len(flow))
    return flow, np.round(head / step) * step, step


def ordinary(rng, shape):
    """Return the readings of a pump at one speed, up to between 55 and 95 % of its run-out."""
    shutoff, k = rng.uniform(2, 15), rng.random()
    return read(rng, lambda flow: shutoff * ORDINARY[shape](flow / 4, k), 4 * rng.uniform(0.55, 0.95))


def controlled(rng, mode):
    """Return a circulator's readings and its knee. Its limit is a parabola, or one of constant power."""
    top, knee = rng.uniform(2, 8), 2.0
    share = 1.0 if mode == "constant_dp" else rng.uniform(0.45, 0.7)
    shutoff, is_parabola = rng.uniform(1.3, 2.0), rng.random() < 0.5

    def head_at(flow):
        q = flow / knee
        limit = shutoff - (shutoff - 1) * q**2 if is_parabola else 1 / np.maximum(q, 0.1)
        return top * np.minimum(share + (1 - share) * q, limit)

    return *read(rng, head_at, knee * rng.uniform(0.7, 1.4)), knee
