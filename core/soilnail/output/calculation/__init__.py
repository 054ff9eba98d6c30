"""What a checker needs to follow one section by hand.

`slices` gives the slice table of a slip, `formulas` the formula of each check, `working` those
formulas with their numbers, and `inputs` the tables from which the section can be built again.
`sheet` gathers them. Nothing here searches or designs.
"""
