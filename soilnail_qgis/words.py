"""What the engine's codes are called on screen."""

FACINGS = {
    "soft": "Soft facing",
    "plate_mesh": "Plates and mesh",
    "pillow_mesh": "Pillows and mesh",
    "grid_beam": "Grid beams",
    "shotcrete": "Shotcrete",
    "grillage": "Grillage",
}

STATUSES = {
    "no_slope": "No slope",
    "no_data": "No terrain data",
    "not_analysed": "Not analysed",
    "adequate": "Adequate",
    "designed": "Nails designed",
    "no_design": "No design reaches the target",
    "error": "Analysis failed",
}

STANDARDS = {
    "hong_kong": "Hong Kong",
    "uk": "UK HA 68/94",
    "fhwa": "FHWA",
    "german": "German",
    "davis": "Modified Davis",
    "french": "French (Clouterre)",
    "eurocode7": "Eurocode 7",
}
