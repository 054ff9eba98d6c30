"""The formula of every check, by its id. An id may be a pattern.

Each side lists its forms, and the first that the check's inputs satisfy is shown. A name in braces
is one of those inputs, or one of the section's `givens`. A form with no braces is shown as it is.
"""

from fnmatch import fnmatchcase
from typing import NamedTuple


class Formula(NamedTuple):
    demand: tuple[str, ...]
    capacity: tuple[str, ...]


def _formula(demand: str | tuple[str, ...], *capacity: str) -> Formula:
    return Formula((demand,) if isinstance(demand, str) else demand, capacity)


_TARGET = "the factor of safety required"
_BY_SLICES = "the least F of any slip, by the method of slices"
_ROW_FORCE = "the force in one nail at which the slip that uses this check most reaches its target"
_NET_BAR = "({bar diameter} − 2 × {sacrificial thickness})"
_HEAD = (
    "{head load} × {load factor}",
    "the head load, or by Clouterre the nail force, × load factor",
)
_SQUARE = (
    "{head load} × {load factor} × {share square to the face}",
    _HEAD[0],
    "head load × load factor × sin(face angle + dip)",
)
_CRUSHING = "min(0.8 × √({f_cu}), 5) × 4 × {plate} × {d} / 1000"
_MESH_FORCE = "the greater of the forces on the mesh, by wedges and by Ruegger's bodies"
_PLATE = (
    "8 × {plate strength} / 1.05 × ({width} − {bar} − 2) × {thickness}² / 6 / {width} / 1000",
    "8 f_y Z / (1.05 width), with Z = (width − hole) thickness² / 6",
)
_FACTORED = "{load} × {factor required}"
_NOMINAL = "{nominal resistance} × {factor on it}"
_STRIP = "c N_c i_c + ½ γ′ B′ N_γ i_γ, with Vesic's factors for falling ground"


def _moment(steel: str, width: str) -> str:
    """BS 8110-1, cl. 3.4.4.4, in kNm."""
    force = f"0.87 × {{f_y}} × {steel}"
    return f"{force} × min({{d}} − {force} / (0.9 × {{f_cu}} × {width}), 0.95 × {{d}}) / 1000000"


_MOMENT = "0.87 f_y As z, with z at most 0.95 d, and at most 0.156 f_cu b d²"

_STABILITY = {
    "overall_stability_at_design_strengths": _formula(
        "1", "the least F of any slip, with strengths divided and loads multiplied by the factors"
    ),
    "overall_stability*": _formula(_TARGET, _BY_SLICES),
    "stage_*": _formula(_TARGET, f"{_BY_SLICES}, with this lift dug and the rows above in place"),
    "own_mechanism": _formula(
        "the force that the worst trial mechanism needs, at design strengths",
        "what the rows give it: each the least of its bar, its pull-out, and its head with bond",
    ),
    "*_liquefaction_factor_of_safety": _formula(
        _TARGET, "the least F through the liquefied fill, under the pressure on the face"
    ),
    "sliding_of_the_nailed_block": _formula(
        _FACTORED, "Σ (c l + (V − u l) tan φ) along the base, with the shear on the back"
    ),
    "overturning_of_the_nailed_block": _formula(
        _FACTORED, "Σ (V − u l) × arm about the toe, + shear on the back × width"
    ),
    "bearing_of_the_nailed_block": _formula(_FACTORED, _STRIP),
    "sliding_of_the_wall": _formula(
        ("{factor on sliding} × ({thrust} + {kh} × {weight})", "factor × (thrust + kh × weight)"),
        "(weight − uplift) tan φ′, or in clay adhesion × c_u × width",
    ),
    "overturning_of_the_wall": _formula(
        (
            "{factor on overturning} × {height} × ({thrust} / 3 + {kh} × {weight} / 2)",
            "factor × height × (thrust / 3 + kh × weight / 2)",
        ),
        "({weight} − {uplift}) × {width} / 2",
    ),
    "eccentricity_of_the_wall": _formula(
        "{height} × ({thrust} / 3 + {kh} × {weight} / 2) / ({weight} − {uplift})", "{width} / 6"
    ),
    "bearing_of_the_wall": _formula(
        "factor × (weight − uplift) / B′, with B′ = width − 2 × eccentricity",
        f"q N_q i_q + {_STRIP}",
    ),
    "geotextile_against_t_max": _formula(
        "T_max of the worst two-part wedge", "{layers} × {design strength of one}"
    ),
    "length_of_the_base_layer": _formula(
        "the length at which the two-part wedge behind needs no force", "the length laid"
    ),
}
_NAILS = {
    "bar_in_tension": _formula(
        _ROW_FORCE,
        f"{{yield strength}} × π × {_NET_BAR}² / 4 / {{factor}} / 1000",
        "the design capacity given",
    ),
    "bond_of_grout_to_bar": _formula(
        _ROW_FORCE,
        f"0.5 × √({{grout strength}}) × π × {_NET_BAR} × {{bonded length}} / {{factor}}",
    ),
    "bond_of_ground_to_grout": _formula(
        _ROW_FORCE,
        "π × {hole diameter} / 1000 × {bonded length} × {ultimate bond stress} / {factor}",
        "the design bond, summed over the bonded length",
    ),
    "head_and_front_bond": _formula(_ROW_FORCE, "{head capacity} + {bond in front of the slip}"),
    "mobilised_force": _formula(
        "the greatest force along the nail, by finite elements",
        "the most that its bar, bond and head allow anywhere",
    ),
    "grout_cover": _formula("the least cover allowed", "(hole − bar) / 2"),
    "inside_the_boundary": _formula("how far any nail passes the boundary", "none is allowed"),
    "holes_apart": _formula("the pairs of rows whose holes cross", "none is allowed"),
    "a_facing_suits": _formula("one is needed", "the facings that pass their rules and checks"),
    "grillage_on_loose_fill": _formula(
        "the batters of loose fill", "those under a nailed grillage"
    ),
    "liquefied_fill_held": _formula(
        "the row's share of the pressure that holds the liquefied fill",
        "the least of its bar, its bond and its head",
    ),
}
_HEADS_AND_MESH = {
    "ground_bearing_under_the_head": _formula(_HEAD, "{bearing pressure} × ({head} / 1000)²"),
    "ground_bearing_under_the_facing": _formula(_SQUARE, "{bearing pressure} × {bearing area}"),
    "head_load_on_the_mesh_and_the_ground": _formula(_HEAD, "{by the mesh} + {by the ground}"),
    "pillow_bending": _formula(
        _HEAD,
        f"8000 / {{head width}} × {_moment('{As}', '{head width}')}",
        f"8 M / head width, with M = {_MOMENT}",
    ),
    "pillow_punching": _formula(
        _HEAD, "v_c u d / (1 − share of the pillow inside u), and at most 0.8 √f_cu × 4 plate × d"
    ),
    "plate_bending": _formula(_HEAD, *_PLATE),
    "mesh_plate_bending": _formula(_MESH_FORCE, *_PLATE),
    "mesh_punching": _formula(
        ("max({force by wedges}, {force by Ruegger's bodies})", _MESH_FORCE),
        "tested punching × share of its wires held / 1.5; untested, wires × area × f / (1.15 √3)",
    ),
    "unmeshed_height_between_heads": _formula(
        "the height of soil that can slip between heads",
        "the height at which the worst wedge stands with no mesh",
    ),
    "factor_of_safety_of_the_surface_layer": _formula(
        _TARGET, "(c / (γ t) + (cos β − kh sin β − ru / cos β) tan φ) / (sin β + kh cos β)"
    ),
    "surface_sliding_shear_in_the_nail": _formula(
        "(push down the slope less friction, × thickness − design c′) × face area of one nail",
        "{yield strength} × π × ({bar} − 2 × {sacrificial thickness})² / 4 / "
        "max({factor on the bar}, 1.5) / √(3) / 1000",
        "design tension of the bar / √3",
    ),
    "surface_slips_tension_with_shear_in_the_nail": _formula(
        "√((tension / design tension)² + (shear / design shear)²)", "1"
    ),
}
_OVER_PANEL = "({spacing} + {row spacing}) / max({spacing}, {row spacing})"
_CONCRETE = {
    "flexure_bs_8110": _formula(
        _SQUARE,
        "8 × {M} × ({spacing} + {row spacing}) / {span}²",
        "of beams, 8 M (S_h + S_v) / span²; of a slab, the least m / β × S_h S_v / short span²",
    ),
    "flat_slab_flexure_bs_8110": _formula(
        _SQUARE, "8 (m at the nail + m at midspan) S_h S_v / (span − 2 h_c / 3)²"
    ),
    "punching_bs_8110": _formula(
        _SQUARE,
        "{v_c} × {u} × {d} / 1000 / (1.15 − min(({u} / 4000)² / ({spacing} × {row spacing}), 0.5))",
        "v_c u d / (1.15 − share of the ground's push inside u), on the worst perimeter u",
    ),
    "flexure_fhwa": _formula(
        _SQUARE,
        f"0.9 × 8 × {{m_n + m_m}} × {_OVER_PANEL}²",
        "0.9 C_F × 8 (m_n + m_m) / span, over the width of one nail",
    ),
    "punching_fhwa": _formula(_SQUARE, "0.9 V_N / (1 − C_S (cone − hole) / (bearing area − hole))"),
    "flexure_ciria": _formula(
        _SQUARE,
        f"min({{M at the nail}} / 0.08, {{M at midspan}} / 0.07) × {_OVER_PANEL}²",
        "the load at which the first moment, at a nail or at midspan, is reached",
    ),
    "punching_ciria": _formula(_SQUARE, "(ξ v_c + what links add beyond 0.4) × perimeter × d"),
    "beam_shear_with_links": _formula(
        _SQUARE, f"2 × {{V}} × {_OVER_PANEL}", "2 V (S_h + S_v) / span"
    ),
    "bearing_of_the_plate": _formula(_SQUARE, f"{_CRUSHING} / 1.15"),
    "line_shear_round_the_plate": _formula(_SQUARE, f"{_CRUSHING} / 1.15"),
    "minimum_steel": _formula("0.0013 × width × thickness", "the area of the bars"),
    "minimum_links": _formula("0.4 × width × spacing / (0.87 f_yv)", "the area of the legs"),
    "link_spacing": _formula("the spacing used", "0.75 d"),
    "initial_flexure": _formula(_SQUARE, _NOMINAL),
    "initial_punching": _formula(_SQUARE, _NOMINAL),
    "final_flexure": _formula(_SQUARE, _NOMINAL),
    "final_punching": _formula(_SQUARE, _NOMINAL),
    "stud_tension": _formula(_SQUARE, _NOMINAL),
    "*_minimum_steel": _formula("0.24 √f′c [psi] / f_y [ksi]", "(a_n + a_m) / (thickness / 2)"),
    "*_maximum_steel": _formula(
        "(a_n + a_m) / (thickness / 2)", "0.05 (f′c / f_y) × 90 / (90 + f_y [ksi])"
    ),
}
_BEAM_MOMENT = "the ultimate moment in the beam, under the pressure of the liquefied fill"
_GRILLAGE = {
    "grillage_coverage": _formula("the coverage required", "the share of the face under beams"),
    "grillage_embedment": _formula("the embedment required", "the depth of the beams"),
    "grillage_equilibrium_along_the_face": _formula(
        "the weight of the beams and their backfill, down the face",
        "{pull of the nails} + {basal shear} + {toe footing}",
        "{pull of the nails} + {basal shear}",
    ),
    "grillage_head_bearing_under_the_plate": _formula("the ultimate nail force", _CRUSHING),
    "grillage_head_punching": _formula(
        "the ultimate nail force − the ground under the head",
        "min({v_c} × max(3 × {d} / ({perimeter} / 4 − {plate}), 1), 0.8 × √({f_cu}), 5) × "
        "{perimeter} × {d} / 1000",
    ),
    "grillage_*_tension_with_bending": _formula(
        _BEAM_MOMENT,
        _moment("({As} − 500 × {axial tension} / (0.87 × {f_y}))", "{b}"),
        f"{_MOMENT}, on the steel that the tension leaves",
    ),
    "grillage_*_bending": _formula(_BEAM_MOMENT, _moment("{As}", "{b}"), _MOMENT),
    "grillage_*_shear": _formula(
        "the ultimate shear in the beam",
        "min({v_c} + 0.87 × {f_yv} × {links} / ({b} × {link spacing}), 0.8 × √({f_cu}), 5) × "
        "{b} × {d} / 1000",
    ),
    "squeezing_at_the_openings_open_share_of_the_face": _formula(
        "100 − the coverage", "100 − the coverage required"
    ),
    "toe_footing_bending": _formula("the ultimate moment", _moment("{As}", "1000"), _MOMENT),
    "toe_footing_shear": _formula("the ultimate shear", "v_c d, with no links"),
    "toe_footing_none_is_strong_enough": _formula("the ultimate shear", "no wall in stock holds"),
}
FORMULAS = _STABILITY | _NAILS | _HEADS_AND_MESH | _CONCRETE | _GRILLAGE
# Format 1 named a code's own mechanism in the id.
FORMULAS["*_at_design_strengths"] = FORMULAS["own_mechanism"]


def formula_of(check_id: str) -> Formula | None:
    matches = (formula for key, formula in FORMULAS.items() if fnmatchcase(check_id, key))
    return FORMULAS.get(check_id) or next(matches, None)
