"""Readers for roads, terrain, boreholes and tables."""
