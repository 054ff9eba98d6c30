"""Regrading: the face is cut back from its toe, or filled out from its crest, with benches.

`design.REGRADE` is the remedy. `cut.cut_back` and `fill.filled_out` give the works at one gradient.
"""
