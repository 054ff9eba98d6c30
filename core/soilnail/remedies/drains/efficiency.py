"""The share of the pore pressure at invert level that goes, on average between two drains.

Both are for steady seepage in uniform ground, from a surface kept wet, over an impermeable base at
the invert. Neither depends on the permeability or on the rain.
"""

import math

import numpy as np

PIPE_RADIUS = 0.04  # m


def trench_efficiency(spacing: float, depth: float) -> float:
    """Laplace's equation between two trench walls, as a Fourier series."""
    m = (np.arange(200) + 0.5) * np.pi
    reach = m * spacing / (2 * depth)
    return float((2 / m**2 * np.tanh(reach) / reach).sum())


def pipe_efficiency(spacing: float, depth: float) -> float:
    """The head is spent on flowing down through `depth`, and then on converging on a pipe."""
    converging = spacing / math.pi * math.log(spacing / (2 * math.pi * PIPE_RADIUS))
    return depth / (depth + converging)
