"""Kills a run at ten random moments, and lets it resume each time.

Each kill comes a random time after the run passes a random point of its progress, so the kills
fall in every stage, the writing of the result among them.
"""

import argparse
import json
import random
import subprocess
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil

from benchmarks.generated_road import GeneratedRoad
from benchmarks.runs import command, digest, measured, verdict


def kill_at(words: list[str], fraction: float, delay: float) -> int:
    """Returns how many of the run's workers outlived it."""
    with psutil.Popen(words, stdout=subprocess.PIPE) as run:
        for line in run.stdout:
            if json.loads(line).get("fraction", 0) >= fraction:
                break
        time.sleep(delay)
        workers = []
        with suppress(psutil.NoSuchProcess):
            workers = run.children(recursive=True)
            run.kill()
    return sum(map(is_running, psutil.wait_procs(workers, timeout=5)[1]))


def is_running(process: psutil.Process) -> bool:
    with suppress(psutil.NoSuchProcess):
        return process.status() != psutil.STATUS_ZOMBIE
    return False


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--km", type=float, default=10)
    parser.add_argument("--kills", type=int, default=10)
    arguments = parser.parse_args()
    chance = random.Random(1)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        study = GeneratedRoad(1000 * arguments.km).write(folder)
        reference, output = folder / "reference.gpkg", folder / "result.gpkg"
        tasks = measured(command(study, reference)).summary["computed"]
        measured(command(study, output, verb="extract"))
        earlier, expected = digest(output), digest(reference)
        found, orphans = [], 0
        for kill in range(arguments.kills):
            fraction = (kill + chance.random()) / arguments.kills
            orphans += kill_at(command(study, output), fraction, chance.uniform(0, 0.3))
            found.append(digest(output))
            state = {earlier: "the earlier one", expected: "the new one"}.get(found[-1], "NEITHER")
            print(f"killed after {fraction:.0%}: the output is {state}", flush=True)
        redone = measured(command(study, output)).summary["computed"]
        left = [path.name for path in folder.glob(".*")]
        verdict(
            {
                "the output was whole after every kill": set(found) <= {earlier, expected},
                "it resumed to the result of an unbroken run": digest(output) == expected,
                f"the last run had {redone} of {tasks} tasks left": redone < tasks / 2,
                "no worker outlived a kill": not orphans,
                "no draft is left": not left,
            }
        )


if __name__ == "__main__":
    main()
