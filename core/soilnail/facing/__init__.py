"""Nail-head loads, and the facings that carry them.

`selection.facing_options` takes an `option.FacingDemand` and sizes every kind of facing, or says
why it is ruled out. Each way of failing is put as the head force that it resists, so a facing holds
when load factor × head load ≤ the least of those.
"""
