"""A finite element result as text, JSON and a picture."""
