"""The default rate book: Sri Lanka, 2021, in rupees.

Facing rates are from Kumarage (2021), section 9.2 and appendix A. The build-ups of the nail rates
use the quantities of its section 9.1. Every price that it does not give is our estimate, and is
marked as indicative.
"""

from functools import cache

from soilnail.model.rates import Part, Rate, RateBook

_TENDERED = (
    Rate(
        "pillow",
        "Concrete pillow up to 600 × 600 × 250 mm, with excavation, steel, plates and nuts",
        "nr",
        (9000, 9507.5, 9653, 13743, 7280, 9720, 22248, 16800, 14200),
    ),
    Rate(
        "boundary_beam",
        "Concrete boundary beam, with excavation, formwork, steel and dowels",
        "m",
        (4200, 2936.25, 4446, 6212, 2500, 3780, 5006, 4200, 9050),
    ),
    Rate(
        "grid_beam",
        "Grid beam up to 250 × 250 mm, with nail heads, excavation, formwork, steel and dowels",
        "m",
        (4100, 7000, 4886.25, 5535, 4500, 6180, 6602, 5085, 10050),
    ),
    Rate("shotcrete", "Shotcrete 100 mm thick, with wire netting and dowels", "m2", (13500,)),
    Rate("shotcrete_beam", "Reinforced strip 150 mm wide in shotcrete, with heads", "m", (3780,)),
    Rate("mesh_light", "Mesh of 3.4 mm wire, 900 N/mm², with fixings", "m2", (5600,)),
    Rate("mesh_heavy", "Mesh of 4 mm wire, 900 N/mm², with fixings", "m2", (8400,)),
    Rate("mesh_high_tensile", "Mesh of 3 mm wire, 1770 N/mm², with plates, cables", "m2", (18100,)),
    Rate("coir", "Coir mesh", "m2", (300, 382.5, 585, 795, 318.5, 734.4, 650, 420, 680)),
    Rate(
        "planting",
        "Planting or seeding",
        "m2",
        (1400, 300, 985, 2173, 1365, 2160, 1300, 420, 1540),
    ),
    Rate(
        "grid_coir",
        "Coir mesh with grid beams",
        "m2",
        (350, 300, 382.5, 615, 450, 247, 2173, 360, 450),
    ),
    Rate(
        "grid_planting",
        "Planting or seeding between grid beams",
        "m2",
        (800, 1400, 300, 1036, 1800, 1187, 689, 360, 1600),
    ),
)

# Section 9.1 lists what 28 nails of 12 m take, with 32 mm bars in 125 mm holes.
_LENGTH = 336.0  # m
_GROUT = 3.853  # m³ between those bars and their holes
_BUILT_UP = (
    (
        "drilling",
        "Drilling for nails, holes up to 125 mm",
        "m",
        _LENGTH,
        {
            "driller": 12.6,
            "skilled_labour": 18.9,
            "unskilled_labour": 25.2,
            "drill_rig": 57.6,
            "compressor": 50.4,
            "hoist": 36,
            "small_tools": 1,
        },
    ),
    (
        "nail_placing",
        "Placing nail bars, with centralisers",
        "m",
        _LENGTH,
        {
            "skilled_labour": 12,
            "unskilled_labour": 15,
            "centraliser": 340,
            "compressor": 16,
            "hoist": 4,
            "small_tools": 1,
        },
    ),
    ("nail_bar", "Galvanised nail bar", "kg", 1.0, {"steel_bar": 1, "galvanising": 1}),
    ("bare_nail_bar", "Nail bar, uncoated (corrosion class A or C)", "kg", 1.0, {"steel_bar": 1}),
    (
        "grout",
        "Grouting nails, measured net",
        "m3",
        _GROUT,
        {
            "skilled_labour": 16,
            "unskilled_labour": 24,
            "cement": 148,
            "admixture": 148,
            "water": 4440,
            "grout_mixer": 16,
            "grout_pump": 32,
            "hoist": 4,
            "water_bowser": 2,
            "small_tools": 1,
        },
    ),
)

_ESTIMATED = (
    ("nail", "Soil nail: setting out, moving the rig and threading the head", "nr", 2500),
    ("drilling_extra", "Extra over drilling, for the volume of a hole beyond 125 mm", "m3", 80000),
    ("test_nail", "Pull-out test, with its sacrificial nail", "nr", 75000),
    ("proof_test", "Proof test on a working nail", "nr", 25000),
    ("nail_sheath", "Corrugated sheath, grouted on the bar (corrosion class 1 or A)", "m", 900),
    ("final_facing", "Final facing of concrete, with formwork, without steel", "m3", 45000),
    ("concrete_extra", "Extra over pillows and grid beams, for larger sections", "m3", 40000),
    ("shotcrete_extra", "Extra over shotcrete, for thickness beyond 100 mm", "m3", 70000),
    ("steel_extra", "Extra over facings, for heavier reinforcement and plates", "kg", 280),
    ("shotcrete_planting", "Planted mulch mat on shotcrete", "m2", 4500),
    ("weep_hole", "Weep hole through shotcrete, with filter", "nr", 900),
    ("strip_drain", "Geocomposite strip drain behind shotcrete", "m", 1200),
    ("surface_drain", "Lined surface channel", "m", 6500),
    ("slope_drain", "Slope drain in a trench, with slotted pipe and filter", "m", 4500),
    ("drain_trench", "Extra over slope drains, for the trench and its stone", "m3", 7000),
    ("drilled_drain", "Drilled drain, with slotted pipe, filter and outlet", "m", 7500),
    ("excavation", "Excavation, with benching and disposal", "m3", 900),
    ("rock_excavation", "Excavation in rock, with disposal", "m3", 4500),
    ("imported_fill", "Granular fill, supplied, benched in and compacted", "m3", 3200),
    ("gabion", "Gabions, with their stone", "m3", 12000),
    ("pavement", "Taking up and relaying the pavement", "m2", 6500),
    ("haulage", "Haulage of spoil, fill and stone, to or from the site", "m3", 200),
    ("land", "Land, where no boundary shows it to be owned", "m2", 2000),
    ("mobilisation", "Setting up and clearing a site", "nr", 250000),
    ("rig_mobilisation", "Bringing a drilling rig and its plant", "nr", 300000),
    ("access", "Scaffold for drilling, by face above 3 m", "m2", 1200),
    ("high_access", "Extra over scaffold, by face above 10 m", "m2", 1200),
    ("traffic_management", "Signs, barriers and flagmen", "day", 9000),
    ("refill", "Refilling and compacting in layers", "m3", 1400),
    ("geotextile", "Reinforcing geotextile, laid", "m2", 850),
    ("grillage_concrete", "Grillage concrete, with formwork", "m3", 45000),
    ("grillage_steel", "Grillage reinforcement", "kg", 280),
    ("grillage_head", "Plate and nut of a nail in a grillage", "nr", 3000),
    ("toe_footing", "Reinforced concrete toe footing, with excavation", "m3", 55000),
    ("driller", "Driller", "day", 3500),
    ("skilled_labour", "Skilled labourer", "day", 2500),
    ("unskilled_labour", "Unskilled labourer", "day", 1800),
    ("drill_rig", "Drilling machine", "h", 2500),
    ("compressor", "Compressor, 750 cfm, with fuel", "h", 5500),
    ("hoist", "Lifting machine", "h", 2000),
    ("grout_mixer", "Grout mixer", "h", 600),
    ("grout_pump", "Grout pump", "h", 900),
    ("water_bowser", "Water bowser, 6000 l", "day", 9000),
    ("steel_bar", "High-yield bar", "kg", 190),
    ("galvanising", "Hot-dip galvanising", "kg", 110),
    ("centraliser", "Centraliser", "nr", 150),
    ("cement", "Cement, 50 kg", "bag", 1000),
    ("admixture", "Grout admixture for one bag of cement", "nr", 250),
    ("water", "Water", "l", 0.5),
)


@cache
def default_rates() -> RateBook:
    built_up = (
        Rate(item, text, unit, parts=tuple(Part(name, used, per) for name, used in parts.items()))
        for item, text, unit, per, parts in _BUILT_UP
    )
    estimated = (
        Rate(item, text, unit, (price,), indicative=True) for item, text, unit, price in _ESTIMATED
    )
    tools = Rate("small_tools", "Small tools", "%", (3,))
    return RateBook(
        "Sri Lankan default book", "LKR", "2021", (*built_up, *_TENDERED, *estimated, tools)
    )
