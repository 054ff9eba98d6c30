import json
from dataclasses import replace

import pytest

from soilnail.cli.main import main
from soilnail.cost.default_book import default_rates
from soilnail.cost.overheads import OPTIONAL
from soilnail.design.options import design_with
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.settings import NailSettings
from soilnail.remedies.settings import REMEDY_NAMES
from tests.stability.slopes import slope, slope_data

FEW = DesignBasis(nails=NailSettings(inclinations=15, holes=100, row_spacings=(1.5, 2)))


def test_the_command_compares_every_remedy(tmp_path, capsys):
    (file := tmp_path / "cut.json").write_text(json.dumps(slope_data(6, 55, 5, 30)))
    assert main(["design", str(file), "--remedy", "all", "--json"]) == 0
    options = json.loads(capsys.readouterr().out)
    assert tuple(options) == REMEDY_NAMES
    assert options["nails"]["excavation"] == 0 < options["regrade"]["excavation"]
    assert options["trimmed_nails"]["section"]["nails"] and options["trimmed_nails"]["excavation"]
    for option in options.values():
        assert option["reason"]
        assert option["status"] == "no_design" or option["fos_nailed"] >= 1.4


def test_an_earlier_book_says_which_rate_an_option_needs():
    book = default_rates()
    rates = tuple(rate for rate in book.rates if rate.item not in (*OPTIONAL, "imported_fill"))
    basis, section = replace(FEW, rates=replace(book, rates=rates)), slope(8, 36, 3, 32)
    berm = design_with(section, basis, "berm")
    assert berm.status == "no_design" and "'imported_fill'" in berm.reason
    assert design_with(section, basis, "regrade").status == "designed"


def test_nails_after_draining_say_what_blocked_drains_leave():
    wet = slope(8, 33, 3, 28, water_table=[[-32, 0], [0, 0], [12.4, 7], [47, 7]])
    design = design_with(wet, FEW, "drained_nails")
    assert design.existing.fos < design.works.fos_blocked < 1.4 <= design.nailed.fos
    assert design.cost_per_m == pytest.approx(
        next(
            f.cost_per_m for f in design.works.facings if f.option.kind == design.works.facing.kind
        )
    )
