"""The remedies of one section side by side, as text for a terminal."""

from collections.abc import Mapping

from soilnail.output.analysis_text import number_text, text_table
from soilnail.remedies.works import SectionDesign


def options_text(options: Mapping[str, SectionDesign], rate_book: str) -> str:
    first = next(iter(options.values()))
    if first.status == "adequate":
        return f"adequate: {first.reason}."
    heads = "Remedy", "Status", "F", "F if blocked", "Dug m³/m", "Land m", "Cost per m"
    rows = [(name, design.status, *_figures(design)) for name, design in options.items()]
    reasons = (f"{name}: {design.reason}." for name, design in options.items())
    built = (design for design in options.values() if design.status == "designed")
    warnings = dict.fromkeys(text for design in (first, *built) for text in design.warnings)
    return "\n".join(
        [
            *text_table([heads, *rows]),
            f"Costs are in {rate_book}, without a site's overheads.",
            "",
            *reasons,
            *(f"Warning: {text}" for text in warnings),
        ]
    )


def _figures(design: SectionDesign) -> tuple[str, ...]:
    works = design.works
    if design.status != "designed" or works.nailed is None:
        return ("-",) * 5
    return (
        *(number_text(fos, 2) for fos in (works.nailed.fos, works.fos_blocked)),
        *(number_text(size, 1) for size in (works.excavation, works.land)),
        number_text(works.cost_per_m),
    )
