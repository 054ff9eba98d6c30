"""Slope drains, which lower the water before nails are designed. See `trench.with_drains`."""
