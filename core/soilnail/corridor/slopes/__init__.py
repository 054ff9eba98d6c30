"""Finds the slopes beside a road.

`survey.open_survey` streams a `profile.SlopeProfile` for each.
"""
