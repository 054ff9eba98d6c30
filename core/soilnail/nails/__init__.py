"""Nail capacity, design methods and layouts."""
