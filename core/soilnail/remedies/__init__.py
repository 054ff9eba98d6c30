"""The ways to make a slope safe. Each is a `remedy.Remedy`, which proposes `works.Works`.

A remedy takes an Assessment of the section as it stands and a `basis.DesignBasis`. It returns the
changed section with its quantities, checks and drawing parts, once `verify` has passed it.
"""
