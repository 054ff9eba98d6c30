"""What the engine's codes are called on screen."""

FACINGS = {
    "soft": "Soft facing",
    "plate_mesh": "Plates and mesh",
    "pillow_mesh": "Pillows and mesh",
    "grid_beam": "Grid beams",
    "shotcrete": "Shotcrete",
    "grillage": "Grillage",
}

REMEDIES = {
    "nails": "Nails",
    "regrade": "Regrading",
    "drains": "Drains",
    "berm": "Toe berm",
    "wall": "Gabion toe wall",
    "geotextile": "Rebuilding with geotextile",
    "trimmed_nails": "Trimming and nails",
    "drained_nails": "Drains and nails",
}
REMEDY_CHOICES = {"cheapest": "The cheapest", **REMEDIES}

STATUSES = {
    "no_slope": "No slope",
    "no_data": "No terrain data",
    "not_analysed": "Not analysed",
    "adequate": "Adequate",
    "designed": "Works designed",
    "no_design": "Under target, no design",
    "error": "Analysis failed",
}

ACTIONS = {
    "works": "Works",
    "investigate": "Investigate",
    "inspect": "Inspect",
    "monitor": "Monitor",
    "none": "No action",
}
ACTION_COLOURS = {
    "works": "#d55e00",
    "investigate": "#e69f00",
    "inspect": "#cc79a7",
    "monitor": "#56b4e9",
    "none": "#009e73",
}

UNTREATED = {
    "not_feasible": "No design reaches the target",
    "pending": "Not designed yet",
    "inspect": "No soil explains the face",
    "hillside": "Hillside under target",
    "monitor": "Under target, above the trigger",
    "accepted": "Under target, accepted",
    "structure": "Structure, not analysed",
    "excluded": "Excluded, not analysed",
}

HILLSIDES = {"investigate": "Investigate", "treat": "Design works"}
BACK_ANALYSIS = {"assumed": "On assumed ground", "all": "On all ground", "off": "Off"}

STANDARDS = {
    "hong_kong": "Hong Kong",
    "uk": "UK HA 68/94",
    "fhwa": "FHWA",
    "german": "German",
    "davis": "Modified Davis",
    "french": "French (Clouterre)",
    "eurocode7": "Eurocode 7",
    "gec7": "FHWA GEC 7, ASD",
    "gec7_lrfd": "FHWA GEC 7, LRFD",
}
