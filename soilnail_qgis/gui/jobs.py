"""Work done off the main thread, with its outcome delivered on the main thread."""

import traceback
from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsTask,
)
from qgis.PyQt.QtCore import QEvent, QObject, pyqtSignal

from ..errors import Cancelled, PluginError

Done = Callable[[Any], None]
Failed = Callable[[PluginError], None]

STOP_WAIT_MS = 8000


class Call(QgsTask):
    """Runs `work(call)`, which may use `call.isCanceled` and `call.report`."""

    said = pyqtSignal(str)

    def __init__(self, title: str, work: Callable[["Call"], Any]) -> None:
        # Without Silent, which QGIS 3.22 lacks, the desktop announces each one that ends.
        flags = QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt
        super().__init__(title, flags | getattr(QgsTask.Flag, "Silent", QgsTask.Flag.CanCancel))
        self._work = work
        self.answer: Any = None
        self.error: PluginError = Cancelled()

    def report(self, percent: float, message: str) -> None:
        self.setProgress(percent)
        self.said.emit(message)

    def run(self) -> bool:
        try:
            self.answer = self._work(self)
        except PluginError as error:
            self.error = error
        except Exception as error:  # on this thread nobody else would see it
            self.error = PluginError(f"Unexpected failure: {error}", traceback.format_exc())
        else:
            return not self.isCanceled()
        return False


class _Feedback(QgsProcessingFeedback):
    said = pyqtSignal(str)
    partly_written = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__(False)
        self.errors: list[str] = []
        self.details: list[str] = []

    def setProgressText(self, text: str) -> None:
        self.said.emit(text)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)

    def pushConsoleInfo(self, info: str) -> None:
        self.details.append(info)

    def failure(self) -> PluginError:
        if self.isCanceled() and not self.errors:
            return Cancelled()
        return PluginError(" ".join(self.errors[:1]), "\n".join(self.details))


class Worker(QObject):
    """One job at a time. A new job cancels the one before, whose outcome is then dropped."""

    busy_changed = pyqtSignal(bool)
    progressed = pyqtSignal(float)
    said = pyqtSignal(str)
    partly_written = pyqtSignal(str)  # a result in which some slopes wait for their design

    def __init__(self, parent: QObject, failed: Failed) -> None:
        super().__init__(parent)
        self._failed = failed
        self._current: QgsTask | None = None
        self._alive: dict[QgsTask, object] = {}  # with what each needs until it ends

    @property
    def busy(self) -> bool:
        return self._current is not None

    def call(self, title: str, work: Callable[[Call], Any], done: Done) -> None:
        task = Call(title, work)
        task.said.connect(self.said)
        task.taskCompleted.connect(lambda: self._ended(task, done, task.answer))
        task.taskTerminated.connect(lambda: self._ended(task, self._failed, task.error))
        self._start(task, None)

    def algorithm(self, name: str, parameters: dict[str, Any], done: Done) -> None:
        algorithm = QgsApplication.processingRegistry().algorithmById(f"soilnail:{name}")
        context, feedback = QgsProcessingContext(), _Feedback()
        context.setProject(QgsProject.instance())
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)

        def executed(succeeded: bool, outputs: dict[str, Any]) -> None:
            if succeeded:
                self._ended(task, done, outputs)
            else:
                self._ended(task, self._failed, feedback.failure())

        feedback.said.connect(self.said)
        feedback.partly_written.connect(self.partly_written)
        task.executed.connect(executed)
        self._start(task, (context, feedback))

    def cancel(self) -> None:
        if self._current is not None:
            self._current.cancel()

    def abandon(self) -> None:
        """Cancels, and says no more about it."""
        task, self._current = self._current, None
        if task is not None:
            task.cancel()
            self.busy_changed.emit(False)

    def shut_down(self) -> None:
        self.abandon()
        for task in list(self._alive):
            task.waitForFinished(STOP_WAIT_MS)
        QgsApplication.sendPostedEvents(None, QEvent.Type.MetaCall)

    def _start(self, task: QgsTask, needs: object) -> None:
        self.abandon()
        self._current, self._alive[task] = task, needs
        task.progressChanged.connect(self.progressed)
        self.busy_changed.emit(True)
        QgsApplication.taskManager().addTask(task)

    def _ended(self, task: QgsTask, then: Done, outcome: object) -> None:
        self._alive.pop(task, None)
        if task is self._current:
            self._current = None
            self.busy_changed.emit(False)
            then(outcome)
