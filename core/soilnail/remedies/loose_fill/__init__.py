"""Nails and a grillage on loose fill that can liquefy, after GEO-HKIE (2011 and 2013).

Liquefied fill has c_ss = ratio × σ'v. A triangular pressure on the face holds it at F = 1.1,
and the
rows share that pressure. The nails are then lengthened until the drained slope meets its target.
`design.LOOSE_FILL` is the remedy.
"""
