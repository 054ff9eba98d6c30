"""The failure surfaces and length rules of the UK, FHWA, German, Davis and French methods.

`methods.Requirement` reduces a code's own method to balances at F = 1 on design strengths, which
are linear in the nail forces, and checks a layout against them.
"""
