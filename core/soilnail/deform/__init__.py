"""A finite element check of one section: strength reduction, or the liquefaction of loose fill.

The soil is elastic and perfectly plastic in plane strain, with nails as bonded bars and the facing
as a beam. `analysis.deform` gives a `result.Deformation`.
"""
