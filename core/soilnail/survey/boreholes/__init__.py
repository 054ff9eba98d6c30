"""Borehole logs and soils. See `investigation.read_boreholes` and `soils.read_soils`."""
