"""From a study to assessed sections and sites along a road.

`slopes` finds the faces, `ground` gives each its strata and water as a Section, and `sites` joins
the designs, sets them out and measures them. `run.Assessment` streams them in order as `records`.
"""
