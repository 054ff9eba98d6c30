"""Writes small files whole or not at all: CSV, figures, the rate book and the study."""
