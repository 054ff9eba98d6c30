"""The [facing] table of a study."""

from typing import Literal

from pydantic import Field, model_validator

from soilnail.codes.bs8110 import Materials
from soilnail.model.settings import Settings

SizedKind = Literal["soft", "pillow_mesh", "plate_mesh", "grid_beam", "shotcrete"]
Code = Literal["bs8110", "fhwa", "ciria"]
HeadLoadMethod = Literal["fhwa_2003", "clouterre", "fhwa_1998", "geo_175", "japan"]


class MeshProduct(Settings):
    item: str = Field(
        pattern=r"^[a-z0-9]+(_[a-z0-9]+)*$", description="Its item in the rate book, like mesh_3mm"
    )
    wire_diameter: float = Field(gt=0, le=20, description="mm")
    wire_strength: float = Field(gt=0, le=3000, description="Characteristic, N/mm²")
    wires: int = Field(14, ge=2, description="Wires that cross the edge of a 200 mm plate")
    tested_punching: float | None = Field(
        None, gt=0, description="Certified punching resistance, kN; else it comes from the wires"
    )
    tested_wires: int = Field(16, ge=2, description="Wires that crossed the plate in that test")
    with_plates: bool = Field(False, description="Made to be used with steel plates alone")


# The three meshes that Kumarage (2021) prices, with the test values of sections 6.3.1 and 7.3.1.
CATALOGUE = (
    MeshProduct(item="mesh_light", wire_diameter=3.4, wire_strength=900),
    MeshProduct(item="mesh_heavy", wire_diameter=4.0, wire_strength=900, tested_punching=170),
    MeshProduct(
        item="mesh_high_tensile",
        wire_diameter=3.0,
        wire_strength=1770,
        tested_punching=180,
        with_plates=True,
    ),
)


class FacingSettings(Settings):
    force: SizedKind | None = Field(
        None,
        description="Use this facing whatever the selection rules say, if it passes its checks: "
        "soft, pillow_mesh, plate_mesh, grid_beam or shotcrete",
    )
    vegetation: bool = Field(False, description="The finished face must be green")
    fast_build: bool = Field(False, description="Time is critical: no concrete if plates will do")
    shotcrete_drainage: bool = Field(
        True, description="Drains may be laid behind shotcrete; if not, seepage rules it out"
    )
    soft_max_angle: float = Field(30, ge=0, le=90, description="Steepest face for soft facing")
    flexible_max_angle: float = Field(65, ge=0, le=90, description="And for pillows or plates")
    grid_max_angle: float = Field(70, ge=0, le=90, description="And for grid beams")
    flexible_max_area: float = Field(
        4, gt=0, description="Most face for each nail with pillows or plates, m²"
    )
    max_area: float = Field(6, gt=0, description="And with any other facing, m²")

    head_load: HeadLoadMethod = Field(
        "fhwa_2003", description="Head load by fhwa_2003, clouterre, fhwa_1998, geo_175 or japan"
    )
    japan_ratio: float | None = Field(
        None, gt=0, le=1, description="μ = T0 / Tmax from the Japanese chart, for head_load japan"
    )
    back_slope: float = Field(
        0, ge=0, lt=90, description="Slope of the ground behind the crest, for head_load fhwa_1998"
    )
    load_factor: float | None = Field(
        None, ge=1, le=5, description="On the head load, in place of 1.35 (1.35 × 1.5 by CIRIA)"
    )
    code: Code | Literal["all"] = Field(
        "bs8110", description="Shotcrete and grid beams must pass bs8110, fhwa, ciria or all"
    )
    temporary: bool = Field(False, description="Use FHWA's pressure factors for temporary facings")

    concrete_strength: float = Field(30, ge=20, le=80, description="Cube strength, N/mm²")
    steel_strength: float = Field(
        460,
        ge=250,
        le=700,
        description="Yield strength of reinforcement, N/mm²; under 460, of nail bars too",
    )
    link_strength: float = Field(250, ge=200, le=500, description="And of links, N/mm²")
    plate_strength: float = Field(275, ge=200, le=500, description="And of head plates, N/mm²")
    cover: float = Field(30, ge=20, le=75, description="Concrete cover on the open face, mm")
    buried_cover: float = Field(40, ge=20, le=100, description="And against the ground, mm")
    pillow_bearing: Literal["lower_bound", "upper_bound"] = Field(
        "lower_bound", description="HA 68/94's lower_bound, or its upper_bound on faces up to 45°"
    )
    max_pillow: float = Field(1000, ge=400, le=2000, description="Largest pillow, mm")

    mesh_method: Literal["ciria", "ruegger", "both"] = Field(
        "both", description="Force on the mesh by ciria's wedges, ruegger's bodies, or both"
    )
    surface_ru: float = Field(0.5, ge=0, le=0.7, description="r_u in the wedges behind a mesh")
    surface_cohesion: float = Field(
        0, ge=0, description="The most c' relied on in soil that is open to rain, kPa"
    )
    surface_fos: float = Field(
        1.2, ge=1, le=3, description="Factor of safety of the surface layer under a soft facing"
    )
    meshes: tuple[MeshProduct, ...] = Field(
        CATALOGUE, min_length=1, description="The mesh catalogue, cheapest first"
    )

    @model_validator(mode="after")
    def _japan_needs_its_ratio(self) -> "FacingSettings":
        if self.head_load == "japan" and self.japan_ratio is None:
            raise ValueError("head_load 'japan' needs japan_ratio, read from the Japanese chart")
        return self

    @property
    def materials(self) -> Materials:
        return Materials(self.concrete_strength, self.steel_strength, self.link_strength)

    def bar_strength(self, yield_strength: float) -> float:
        """Of a nail's bar: the design code's, unless a weaker steel than usual is named here."""
        weaker = self.steel_strength < Materials().fy
        return min(yield_strength, self.steel_strength) if weaker else yield_strength

    @property
    def codes(self) -> tuple[Code, ...]:
        return ("bs8110", "fhwa", "ciria") if self.code == "all" else (self.code,)
