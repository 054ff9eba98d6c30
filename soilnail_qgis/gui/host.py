"""What the panel lends to the buttons of its tabs."""

from __future__ import annotations

from typing import Any, Callable, Protocol

from ..engine.commands import WaitingEngine
from ..errors import PluginError
from ..results.result_file import ResultFile
from .engine_panel import EnginePanel
from .jobs import Worker
from .sites_panel import SitesPanel
from .study import Study
from .study_panel import StudyPanel
from .widgets import Message


class Host(Protocol):
    """It is a widget too, and the parent of their dialogs."""

    iface: Any
    project: Any
    engine: WaitingEngine
    worker: Worker
    message: Message
    engine_panel: EnginePanel
    inputs: StudyPanel
    sites: SitesPanel

    def open_sample(self) -> None: ...

    def with_study(self, then: Callable[[Study], None]) -> None: ...

    def show_result(self, result: ResultFile | None) -> None: ...

    def fail(self, error: PluginError) -> None: ...
