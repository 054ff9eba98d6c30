"""Drainage: trenches down the face, or a row of drains drilled in from its toe.

Each removes a share of the pore pressure above its invert, by steady seepage from a surface that
is kept wet: see `efficiency`. `water.drained` applies that to water tables and to r_u.
`design.DRAINS` is the remedy, and `trench.with_drains` adds the study's own trenches to nails.
"""
