"""Nails in loose fill that can liquefy, after GEO-HKIE (2011 and 2013)."""
