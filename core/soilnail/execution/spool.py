"""Holds values on disk between the stages of a run, so that memory does not grow with the road."""

import os
import pickle  # nosec B403
import tempfile
import zlib
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from typing import Generic, TypeVar

from soilnail.model.errors import SoilnailError

T = TypeVar("T")


class Spool(Generic[T]):
    """Its file has no name, and goes with the process however that ends."""

    def __init__(self) -> None:
        with _writing():
            self._file = tempfile.TemporaryFile(prefix="soilnail-", buffering=0)  # noqa: SIM115
        self._places: dict[Hashable, tuple[int, int]] = {}

    def __len__(self) -> int:
        return len(self._places)

    def __contains__(self, key: Hashable) -> bool:
        return key in self._places

    def __setitem__(self, key: Hashable, value: T) -> None:
        packed = memoryview(zlib.compress(pickle.dumps(value), 1))
        with _writing():
            start, written = self._file.seek(0, os.SEEK_END), 0
            while written < len(packed):
                written += self._file.write(packed[written:])
        self._places[key] = start, written

    def __getitem__(self, key: Hashable) -> T:
        start, size = self._places[key]
        self._file.seek(start)
        # Nothing is read but what this process wrote.
        value: T = pickle.loads(zlib.decompress(self._file.read(size)))  # nosec B301
        return value

    def close(self) -> None:
        self._file.close()


@contextmanager
def _writing() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise SoilnailError(
            f"The temporary folder cannot be written: {error.strerror}; its disk may be full. "
            "Any earlier result is unchanged. Free some space or set TMPDIR, and run again."
        ) from None
