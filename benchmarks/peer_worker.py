"""Runs in the peers' environment: jobs in, results out, both as JSON."""

import json
import sys
import time
from typing import Any


def _pyslope_acads_1a() -> dict[str, float]:
    from pyslope import Material, Slope

    slope = Slope(height=10, angle=None, length=20)
    slope.set_materials(Material(20, 19.6, 3, 15))
    slope.update_analysis_options(slices=50, iterations=10_000)
    start = time.process_time()
    slope.analyse_slope()
    return {"fos": slope.get_min_FOS(), "seconds": time.process_time() - start}


def _xslope(job: dict[str, Any]) -> dict[str, Any]:
    from benchmarks.run_xslope import fos

    try:
        value, _, seconds, tried = fos(**job)
    except (RuntimeError, ValueError, IndexError, TypeError) as error:
        return {"error": str(error)}
    return {"fos": value, "seconds": seconds, "tried": tried}


def serve() -> None:
    jobs = json.load(sys.stdin)
    results = [_pyslope_acads_1a() if job == "pyslope" else _xslope(job) for job in jobs]
    print("\n" + json.dumps(results))
