"""Joins designed sections into sites, sets their nails out, and measures the work."""
