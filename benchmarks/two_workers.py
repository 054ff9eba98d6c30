"""Two workers against one on a generated road. It needs two cores with nothing else to do."""

import argparse
import tempfile
from pathlib import Path

from benchmarks.generated_road import GeneratedRoad
from benchmarks.runs import command, digest, measured, verdict


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--km", type=float, default=20)
    arguments = parser.parse_args()
    seconds, digests = [], set()
    with tempfile.TemporaryDirectory() as name:
        study = GeneratedRoad(1000 * arguments.km).write(Path(name))
        for jobs in (1, 2):
            output = Path(name) / f"{jobs}.gpkg"
            run = measured(command(study, output, "--jobs", jobs))
            print(
                f"--jobs {jobs}: {run.seconds:.1f} s; {run.cpu_seconds:.1f} s of CPU, "
                f"{run.main_cpu_seconds:.1f} s of it in the main process",
                flush=True,
            )
            seconds.append(run.seconds)
            digests.add(digest(output))
    gain = seconds[0] / seconds[1]
    verdict(
        {
            f"{gain:.2f} times as fast is at least 1.7": gain >= 1.7,
            "the results are identical": len(digests) == 1,
        }
    )


if __name__ == "__main__":
    main()
