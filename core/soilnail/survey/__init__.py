"""Readers of the user's files: `tables`, `terrain`, `roads` and `boreholes`.

They know no mechanics. Each gives plain data in metres on the working grid (`crs.Frame`), with
notices, or raises one InputError that names the file, the place and the cause.
"""
