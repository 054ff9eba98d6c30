"""A short synthetic road with two cuts that need nails and two safe fills."""

import json
import sqlite3
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from benchmarks.generated_road import GeneratedRoad
from soilnail.execution.progress import Progress
from soilnail.output.files.study_writer import save_changes
from soilnail.pipeline import Resources, assess
from soilnail.study.file import load_study

# Few sizes to choose from keep the designs quick. The first site lies across a kilometre post.
SETTINGS = {
    "road": {"start_chainage": 960},
    "ground": {"reach": 40},
    "nails": {
        "horizontal_spacings": 1.5,
        "row_spacings": 2,
        "inclinations": 15,
        "holes": 100,
        "bars": 25,
        "lengths": [4, 5, 6, 8],
    },
}


@dataclass(frozen=True)
class Project:
    folder: Path

    @property
    def study(self):
        return self.folder / "study.toml"

    @property
    def output(self):
        return self.folder / "result.gpkg"

    def run(self, changes=None, **resources):
        study = load_study(self.study, [("test", changes or {})])
        resources = Resources(**{"jobs": 1, **resources})
        return assess(study, self.study, self.output, resources, Progress())

    def query(self, sql, *values):
        with closing(sqlite3.connect(self.output)) as database, database:
            return database.execute(sql, values).fetchall()

    def json_file(self, data):
        path = self.folder / "changes.json"
        path.write_text(json.dumps(data))
        return path


def write_project(folder):
    save_changes(GeneratedRoad(320, period=200, bank=60, height=6).write(folder), SETTINGS)
    return Project(folder)
