"""A road that is yet to be built. It is a terrain laid over the existing one, so its slopes are
found, designed and set out like any others.

    surface   the two terrains, and a design surface read from a file
    widening  the surface that a template makes
    batters   the angle that costs least, for each cut of a template
    sections  a section of the new ground, with the strata and water of the old
    volumes   the cut and the fill between the two surfaces
"""
