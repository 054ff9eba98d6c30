"""Weight at the toe, where there is room for it: a berm of fill, or a gabion wall and its backfill.

`berm.BERM` and `wall.WALL` are the remedies. `gravity` has the wall's external checks.
"""
