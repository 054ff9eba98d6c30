"""Time and memory of a generated 100 km road against a 10 km one, at 20 m spacing."""

import argparse
import tempfile
from pathlib import Path

from benchmarks.generated_road import GeneratedRoad
from benchmarks.runs import Measured, command, measured, verdict


def run_road(kilometres: float, verb: str) -> Measured:
    with tempfile.TemporaryDirectory() as name:
        study = GeneratedRoad(1000 * kilometres).write(Path(name))
        output = Path(name) / "result.gpkg"
        run = measured(command(study, output, verb=verb))
        print(
            f"{kilometres:g} km: {run.seconds:.1f} s, {run.cpu_seconds:.1f} s of CPU, "
            f"{run.megabytes:.0f} MB of memory, {output.stat().st_size / 1e6:.0f} MB written. "
            f"{run.summary['message']}",
            flush=True,
        )
    return run


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--km", type=float, default=100, help="the longer road")
    parser.add_argument("--verb", choices=("run", "extract"), default="run")
    arguments = parser.parse_args()
    short, long = (run_road(km, arguments.verb) for km in (arguments.km / 10, arguments.km))
    time, memory = long.seconds / short.seconds, long.megabytes / short.megabytes
    verdict(
        {
            f"{time:.2f} times the time is at most 11": time <= 11,
            f"{memory:.2f} times the memory is at most 1.5": memory <= 1.5,
            f"{long.megabytes:.0f} MB is under 2 GB": long.megabytes < 2000,
            "no section failed": "error" not in long.summary["statuses"],
        }
    )


if __name__ == "__main__":
    main()
