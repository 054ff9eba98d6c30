"""Centrelines from GIS layers, LandXML and points.

`road.read_road` reads one, and `routes.routes_of` joins its pieces into Routes.
"""
