"""Searches for the slip with the least F, within `limits.SearchLimits`.

`circular.search_circles` and `noncircular.search_polylines` try surfaces through a
`trials.Trials`, which counts and logs them. The second starts from the slips of
`evolution`, and refines them by `descent`. `wedge` finds HA 68/94's two-part wedge.
"""
