"""HA 68/94's slip repair: the slope is dug out and rebuilt on sheets of geotextile.

N + 1 sheets share the force T_max of the critical two-part wedge, at depths H √(i / N).
`repair.GEOTEXTILE` is the remedy.
"""
