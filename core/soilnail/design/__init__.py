"""Stability, nails, facing and cost brought together for a section or a site."""
