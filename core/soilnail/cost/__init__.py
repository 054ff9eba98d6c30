"""Quantities, rates and bills."""
