"""The plan and the sections as a CAD drawing. See `drawing`."""
