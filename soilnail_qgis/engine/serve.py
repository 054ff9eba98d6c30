"""Run by the engine's Python, never by QGIS. Answers each line of arguments with one of JSON.

Starting the engine takes longer than redesigning a section, so the viewer keeps one waiting.
"""

import contextlib
import io
import json
import sys


def main() -> None:
    from soilnail.cli.main import main as soilnail

    for line in sys.stdin:
        output, errors = io.StringIO(), io.StringIO()
        with contextlib.redirect_stdout(output), contextlib.redirect_stderr(errors):
            code = soilnail(json.loads(line))
        answer = {"code": code, "output": output.getvalue(), "errors": errors.getvalue()}
        print(json.dumps(answer), flush=True)


if __name__ == "__main__":
    sys.path.pop(0)  # this folder's modules are not the engine's
    main()
