import os
import subprocess
import sys

import pytest

from soilnail.cli.main import main


@pytest.mark.parametrize("words", [["reprice"], ["report", "-o", "r.html"]])
def test_a_path_that_the_system_refuses_is_one_message(capsys, words):
    assert main([*words, "long" * 100]) == 2
    (said,) = capsys.readouterr().err.splitlines()
    assert "longlong" in said


def test_a_closed_pipe_gives_no_traceback():
    reader, writer = os.pipe()
    os.close(reader)
    code = "import sys; from soilnail.cli.main import main; sys.exit(main(['rates']))"
    with os.fdopen(writer, "wb") as pipe:
        done = subprocess.run([sys.executable, "-c", code], stdout=pipe, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr) == (1, b"")


def test_a_result_given_as_the_study_is_named_for_what_it_is_not(tmp_path, capsys):
    (tmp_path / "a.gpkg").write_bytes(b"SQLite format 3\0 and so on")
    assert main(["run", str(tmp_path / "a.gpkg"), "-o", str(tmp_path / "b.gpkg")]) == 2
    assert "TOML study" in capsys.readouterr().err
