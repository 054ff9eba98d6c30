"""The sets of row lengths that each method allows.

A rule takes the stock lengths and each row's height, from 0 at the lowest row to 1 at the highest.
It gives layouts × rows of lengths, which are then rounded up to stock.
"""

import numpy as np

from soilnail.model.arrays import Floats

SHORTEST_SHARE = 0.3  # of the upper nails' length, for FHWA's lowest row


def equal(stock: Floats, height: Floats) -> Floats:
    return np.tile(stock[:, None], len(height))


def straight_back(stock: Floats, height: Floats) -> Floats:
    """Changing evenly from the lowest row to the highest, either way."""
    bottom, top = (part.reshape(-1, 1) for part in np.meshgrid(stock, stock))
    return bottom + (top - bottom) * height


def tapered(stock: Floats, height: Floats) -> Floats:
    """Growing evenly from the lowest row to the highest."""
    lengths = straight_back(stock, height)
    return lengths[lengths[:, 0] <= lengths[:, -1]]


def full_upper_half(stock: Floats, height: Floats) -> Floats:
    """One length in the upper half, and shortening evenly under it."""
    lengths = tapered(stock, np.minimum(2 * height, 1))
    return lengths[lengths[:, 0] >= SHORTEST_SHARE * lengths[:, -1]]
