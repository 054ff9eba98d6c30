"""Finds the slopes beside a road, in plan, and cuts sections through them.

`survey.open_survey` streams a `profile.SlopeProfile` for each section, and knows its `slope.Slope`.

    scan       reads the terrain on close lines square to the road, whatever the stations
      faces      the steep stretches of one line, joined across their benches
      roles      which of them are roadside, hillside, or no concern of the road
      edges      holds the far edges of successive lines to one line
      territory  which stretch of road the ground belongs to
    tracing    joins the faces of successive lines into toe and crest lines
    samples    cuts the sections of one slope, which share its length between them
    blanks     says why a station has no slope
    plan       puts all of these in order of chainage
"""
