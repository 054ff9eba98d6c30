"""Finite element deformation analysis of one section."""
