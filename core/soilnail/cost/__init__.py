"""Quantities, rates and bills.

`quantities` measures work as rate book items, `prices` builds each item's rate, and `bill.price`
gives Σ quantity × rate with the percentages. `estimate` is the same sum for a metre of road, by
which designs are compared.
"""
