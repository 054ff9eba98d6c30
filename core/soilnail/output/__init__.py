"""The result GeoPackage, the report and the drawings."""
