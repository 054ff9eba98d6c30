"""Limit equilibrium by slices: the factor of safety of a section, and whether it is enough.

F divides the strength so that the mass above a slip is just in equilibrium, τ = (c + σ' tan φ) / F.
`solve` finds F for batches of slips as arrays, and `search` looks for the lowest.

    verify.verify(section, load case, code)   is it safe? Every design is judged here
    verify.critical(section)                  the slip that it is judged by
    analysis.analyse(section, method, ...)    one named method, on a given slip or a search
    back_analysis                             the strengths at which a slip has F = 1
"""
