"""The result GeoPackage, in a versioned format of its own.

`schema` declares the layers and `stored` the JSON records. `geopackage.result_writer` writes a
result whole or not at all. `reader.open_result` reads any released format, through `migrations`.
"""
