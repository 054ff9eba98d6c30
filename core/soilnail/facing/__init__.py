"""Nail-head loads, and the facings that carry them."""
