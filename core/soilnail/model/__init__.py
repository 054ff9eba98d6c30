"""Frozen data in m, kN, kPa and degrees. Bar and hole diameters are in mm."""
