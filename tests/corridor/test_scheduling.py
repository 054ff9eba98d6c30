import os
import subprocess
import sys
from contextlib import closing
from itertools import count

import pytest

from soilnail.execution import cache as cache_module
from soilnail.execution import cluster, scheduling
from soilnail.execution.cache import Cache
from soilnail.execution.scheduling import Failure, Scheduler
from soilnail.execution.workers import InProcess, Processes
from soilnail.model.errors import InputError, SoilnailError
from tests.conftest import ROOT
from tests.corridor.toy_tasks import SQUARE, Ask


def answers(asks, workers=None, path=None, warnings=None):
    cache = Cache(path, pytest.fail if warnings is None else warnings.append)
    with closing(workers or InProcess()) as workers, closing(cache):
        scheduler = Scheduler(workers, cache)
        found = [answer for _, answer in scheduler.map(SQUARE, asks, lambda ask: ask)]
        cache.finish_run()
    return found, scheduler.computed


def test_workers_answer_in_order_whatever_befalls_them(tmp_path):
    asks = [
        Ask(1, seconds=0.3),
        None,
        Ask(2, "die", str(tmp_path / "died")),
        Ask(3, "raise"),
        Ask(4, "print"),
        Ask(5, "die"),
        Ask(6),
    ]
    found, _ = answers(asks, Processes(2))
    assert found == [
        *(1, None, 4, Failure("internal error, ZeroDivisionError: on purpose"), 16),
        *(Failure("its worker died 3 times, last with code 9"), 36),
    ]


def test_workers_that_cannot_start_stop_the_run_before_it_replaces_a_result(monkeypatch):
    monkeypatch.setattr("soilnail.execution.workers._START", "raise SystemExit(4)")
    with pytest.raises(SoilnailError, match=r"exit code 4.*--jobs 1"):
        answers(map(Ask, range(5)), Processes(2))


def test_only_a_bounded_part_of_the_stream_is_read_ahead():
    numbers = count()
    with closing(Processes(1)) as workers:
        stream = Scheduler(workers, Cache(None, pytest.fail)).map(SQUARE, numbers, Ask)
        assert next(stream) == (0, 0)
    assert next(numbers) <= scheduling.TASKS_AHEAD + 1


def test_the_cache_keeps_answers_but_not_failures(tmp_path):
    path = tmp_path / "cache"
    assert answers([Ask(1), Ask(2), Ask(3, "raise")], path=path)[1] == 3
    found, computed = answers([Ask(2), Ask(3, "raise"), Ask(4)], path=path)
    assert (found[0], found[2], computed) == (4, 16, 2)


def test_other_code_does_not_reuse_the_cache(tmp_path, monkeypatch):
    answers([Ask(1)], path=tmp_path / "cache")
    monkeypatch.setattr(cache_module, "engine_fingerprint", lambda: "edited")
    assert answers([Ask(1)], path=tmp_path / "cache")[1] == 1


def test_answers_that_go_unused_are_dropped(tmp_path):
    path = tmp_path / "cache"
    answers([Ask(1), Ask(2)], path=path)
    for _ in range(cache_module.RUNS_KEPT):
        assert answers([Ask(2)], path=path)[1] == 0
    assert answers([Ask(1), Ask(2)], path=path)[1] == 1


def test_a_damaged_cache_is_started_afresh(tmp_path):
    path = tmp_path / "cache"
    path.write_bytes(b"not a database" * 100)
    assert answers([Ask(3)], path=path) == ([9], 1)
    assert answers([Ask(3)], path=path) == ([9], 0)


def test_a_cache_that_cannot_be_opened_only_warns(tmp_path):
    warnings = []
    assert answers([Ask(3)], path=tmp_path, warnings=warnings) == ([9], 1)
    assert "goes on without its cache" in warnings[0].message


def test_a_cluster_worker_with_other_code_is_refused():
    with pytest.raises(SoilnailError, match="another version"):
        cluster._perform_with("other", SQUARE.name, '{"number": 1}')


def test_a_cluster_without_dask_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(InputError, match=r"soilnail\[cluster\]"):
        cluster.Cluster("never used")


def test_workers_end_when_their_parent_is_killed_in_mid_task():
    script = (
        "import time; from soilnail.execution.workers import Processes\n"
        "from tests.corridor.toy_tasks import SQUARE\n"
        "workers = Processes(1); workers.submit(SQUARE.name, '{\"number\": 1}').result()\n"
        'workers.submit(SQUARE.name, \'{"number": 1, "seconds": 600}\')\n'
        "time.sleep(0.2); print(flush=True); time.sleep(600)"
    )
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join([str(ROOT), *sys.path])}
    with subprocess.Popen(
        [sys.executable, "-c", script], stdout=-1, stderr=-1, env=environment
    ) as parent:
        parent.stdout.readline()
        parent.kill()
        # The worker shares the parent's stderr, which so closes only when both are gone.
        assert parent.communicate(timeout=60) == (b"", b"")
