"""F for batches of slips, as arrays of slips × slices. Nothing here keeps state.

`slices.cut` slices surfaces in a `ground.Ground`, `support` adds the nails, and `methods.solve`
gives each slip its F and a status. `rigorous` has Spencer's equations. `linear` has the same
equilibrium at a fixed F, as influence coefficients, for sizing works and for sampling.
`pieces` and `rough` are the quicker sums by which a search compares slips.
"""
