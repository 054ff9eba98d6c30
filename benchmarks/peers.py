"""Asks xslope and pyslope, which live in their own environment."""

import json
import subprocess
from dataclasses import replace
from pathlib import Path
from typing import Any

from soilnail.model.section import Section
from soilnail.model.section_file import section_to_data
from soilnail.model.surface import Analysis
from soilnail.output.analysis_text import surface_to_data

ROOT = Path(__file__).parents[1]
Job = dict[str, Any]


def ask(jobs: list[Job | str]) -> list[Job]:
    """Each result has "fos" and "seconds", or "error"."""
    python = ROOT / ".venv-peers" / "bin" / "python"
    words = [str(python), "-c", "from benchmarks.peer_worker import serve; serve()"]
    done = subprocess.run(words, input=json.dumps(jobs), text=True, capture_output=True, cwd=ROOT)
    if done.returncode:
        raise RuntimeError(done.stderr)
    return json.loads(done.stdout.splitlines()[-1])


def search_job(section: Section, method: str) -> Job:
    return {"section": section_to_data(section), "method": method, "surface": "search_circular"}


def surface_job(section: Section, analysis: Analysis) -> Job:
    """Our surface, with each nail giving the constant force that it gives us there."""
    nails = tuple(
        replace(nail, tensile_capacity=force, head_capacity=force, bond=1e6)
        for nail, force in zip(section.nails, analysis.nail_forces, strict=True)
        if force > 1e-6
    )
    return {
        "section": section_to_data(replace(section, nails=nails)),
        "method": analysis.method,
        "surface": surface_to_data(analysis.surface),
        "nail_force": section.nail_force,
    }
