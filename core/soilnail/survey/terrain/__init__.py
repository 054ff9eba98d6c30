"""Heights from DEMs, contours, TINs and points.

`files.find_terrain` opens any as a `surface.Terrain`.
"""
