"""The UK, FHWA, German, modified Davis and French design methods."""
