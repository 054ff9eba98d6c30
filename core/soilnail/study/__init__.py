"""The study: every setting of a run, as one TOML file.

`settings.Study` is the model, `file.load_study` reads and checks it, `changes` edits its text, and
`overrides` holds an engineer's changes to single sections.
"""
