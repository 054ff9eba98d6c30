"""Slope screening, soil nail design, facings and costs along a highway."""

__version__ = "0.1.0"
