"""Plane-strain finite elements for one section: liquefaction, and strength reduction."""
