"""A result GeoPackage in the project: its layers and its print layout."""
