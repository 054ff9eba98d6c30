"""Tells that whoever read the command's output has gone, as `head` does."""

import errno
import sys


def reader_has_gone(error: OSError) -> bool:
    # Windows says EINVAL. It says so of a bad file name too, but then gives the name.
    on_windows = sys.platform == "win32" and error.errno == errno.EINVAL and not error.filename
    return isinstance(error, BrokenPipeError) or on_windows
