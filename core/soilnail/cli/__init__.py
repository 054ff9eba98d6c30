"""The `soilnail` command."""
