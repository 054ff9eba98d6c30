"""Limit equilibrium: slices, methods, searches and wedges."""
