"""Soil nails: the cheapest layout that `verify` passes. `design.NAILS` is the remedy.

At the target F a slip holds when Σ influence × force / spacing ≥ demand, where each force is the
least of the bar, the pull-out behind the slip, and the head plus the pull-out in front. The
optimiser meets that for a pool of slips; each slip that then fails `verify` joins the pool.
"""
