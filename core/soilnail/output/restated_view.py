"""The viewer's JSON with its wording and its checks in the units shown. All else stays in SI."""

import json
from typing import Any

from soilnail.output.display import shown

_AS_GIVEN = ("record", "override", "outline", "soils")


def restated(viewer_json: str) -> str:
    if shown().units == "si":
        return viewer_json
    view = json.loads(viewer_json)
    view["checks"] = [_check(check) for check in view["checks"]]
    parts = {key: part if key in _AS_GIVEN else _reworded(part) for key, part in view.items()}
    return json.dumps(parts | {"units": shown().units})


def _check(check: dict[str, Any]) -> dict[str, Any]:
    unit = check["unit"]
    figures = {
        key: check[key] and shown().number(check[key], unit) for key in ("demand", "capacity")
    }
    return check | figures | {"unit": shown().unit(unit)}


def _reworded(part: Any) -> Any:
    if isinstance(part, dict):
        return {
            key: shown().heading(item) if key == "axis" else _reworded(item)
            for key, item in part.items()
        }
    if isinstance(part, list):
        return [_reworded(item) for item in part]
    return shown().text(part) if isinstance(part, str) else part
