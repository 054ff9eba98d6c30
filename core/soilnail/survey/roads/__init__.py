"""Centrelines from GIS layers and LandXML. `road.read_road` and `road.build_routes` give Routes."""
