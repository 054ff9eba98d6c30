"""Factors of safety from a printed slice table, by the textbook's equations and no engine code."""

import numpy as np
from scipy.optimize import brentq, fsolve


def columns_of(headings, rows):
    """By the symbol that starts each heading."""
    values = np.array(rows, dtype=float).T
    return {heading.split()[0]: column for heading, column in zip(headings, values, strict=True)}


def _loads(table, fos, passive):
    share, get = (1 / fos if passive else 1), lambda key: table.get(key, 0)
    return [
        base + get(f"Q{way}") + share * get(f"T{way}")
        for base, way in ((table["W"], "v"), (0, "h"), (0, "m"))
    ]


def bishop(table, centre_z, radius, passive):
    alpha, tan, b = np.radians(table["α"]), np.tan(np.radians(table["φ"])), table["b"]

    def spare(fos):
        vertical, horizontal, moment = _loads(table, fos, passive)
        m_alpha = np.cos(alpha) * (1 + np.tan(alpha) * tan / fos)
        resisting = (table["c"] * b + (vertical - table["u"] * b) * tan) / m_alpha
        turning = horizontal * (centre_z - table["z"]) - moment
        return resisting.sum() / fos - (vertical * np.sin(alpha) + turning / radius).sum()

    return brentq(spare, 0.6, 10)


def spencer(table, passive, start):
    """F and λ. Each slice's resultant Q of the interslice forces dips at θ (Spencer 1967)."""
    alpha, tan = np.radians(table["α"]), np.tan(np.radians(table["φ"]))
    length, x, z = table["b"] / np.cos(alpha), table["x"], table["z"] - table["z"][0]

    def left_over(unknown):
        fos, theta = unknown
        vertical, horizontal, moment = _loads(table, fos, passive)
        normal = vertical * np.cos(alpha) - horizontal * np.sin(alpha) - table["u"] * length
        push = vertical * np.sin(alpha) + horizontal * np.cos(alpha)
        q = (table["c"] * length + normal * tan) / fos - push
        q /= np.cos(alpha - theta) + np.sin(alpha - theta) * tan / fos
        return q.sum(), (q * (x * np.sin(theta) - z * np.cos(theta)) + moment).sum()

    (fos, theta), _, solved, _ = fsolve(left_over, start, full_output=True)
    assert solved == 1
    return fos, np.tan(theta)
