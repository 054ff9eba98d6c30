"""Puts a finished GeoPackage in the place of an earlier one, whole or not at all."""

import errno
import glob
import itertools
import os
import shutil
import sqlite3
import stat
import time
import uuid
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from soilnail.model.errors import InputError, SoilnailError
from soilnail.survey.formats import plain_name

SIDECARS = ("-wal", "-shm", "-journal")
LOCK_SECONDS = 10.0
NEARLY_FULL = 2_000_000  # bytes


@contextmanager
def draft_of(output: Path) -> Iterator[Path]:
    """A name beside the output to write under. Whatever is left of it is removed afterwards."""
    _refuse_read_only(output)
    name = plain_name(output.name)
    for left_by_a_kill in output.parent.glob(f".{glob.escape(name)}.*.draft.gpkg*"):
        with suppress(OSError):
            left_by_a_kill.unlink()
    draft = output.with_name(f".{name}.{uuid.uuid4().hex[:8]}.draft.gpkg")
    try:
        draft.touch()
        draft.unlink()
    except OSError as error:
        if error.errno == errno.ENOSPC:
            raise write_failure(output, error) from None
        cure = "Choose a folder that exists and that you can write in."
        raise InputError(output, "", f"cannot be written: {error.strerror}", cure) from None
    try:
        yield draft
    finally:
        for suffix in ("", *SIDECARS):
            with suppress(OSError):
                Path(f"{draft}{suffix}").unlink()


def _refuse_read_only(output: Path) -> None:
    """Renaming over it would succeed, and an administrator may write anything, so look."""
    if output.is_file() and not (
        output.stat().st_mode & stat.S_IWUSR and os.access(output, os.W_OK)
    ):
        cure = "Choose another output, or make it writable."
        raise InputError(output, "", "is read-only, so it is unchanged", cure)


@contextmanager
def sole_writer(output: Path) -> Iterator[None]:
    """Refuses a second run onto one output. The system frees the lock if this one is killed."""
    path = output.with_name(f".{output.name}.lock")
    lock = None
    try:
        lock = sqlite3.connect(path, timeout=2)
        lock.execute("PRAGMA journal_mode = OFF")
        lock.execute("BEGIN EXCLUSIVE")
    except sqlite3.Error as error:
        if lock and "locked" in str(error):
            lock.close()
            cure = "Wait for it, or choose another output."
            raise InputError(output, "", "is being written by another run", cure) from None
    try:
        yield
    finally:
        if lock:
            lock.close()
        with suppress(OSError):
            path.unlink()


def write_failure(output: Path, error: Exception) -> SoilnailError:
    """GDAL seldom says that the disk is full, so look."""
    full = "full" in str(error).lower() or "no space" in str(error).lower()
    with suppress(OSError):
        full = full or shutil.disk_usage(output.parent).free < NEARLY_FULL
    if "locked" in str(error):
        return _locked(output, error)
    cause = "the disk is full" if full else f"{str(error)[-200:]}; the disk may be full"
    return SoilnailError(
        f"{output}: cannot be written: {cause}. Any earlier result is unchanged. "
        "Free some space or choose another folder, and run again to resume."
    )


def set_aside(output: Path) -> Path:
    """Keeps a file that is about to be replaced, under a name that is free."""
    kept = _backup_name(output)
    for suffix in ("", *SIDECARS):
        with suppress(FileNotFoundError):
            Path(f"{output}{suffix}").rename(f"{kept}{suffix}")
    return kept


def keep_copy(output: Path) -> Path:
    """As `set_aside`, but the file stays in place for the programs that have it open."""
    kept = _backup_name(output)
    try:
        if _held_open(output):  # part of it is in the log
            with closing(sqlite3.connect(output)) as old, closing(sqlite3.connect(kept)) as copy:
                old.backup(copy)
        else:
            shutil.copy2(output, kept)
    except (OSError, sqlite3.Error):
        kept.unlink(missing_ok=True)
        raise
    return kept


def _backup_name(output: Path) -> Path:
    names = (output.with_name(f"{output.name}.{number}.bak") for number in itertools.count(1))
    return next(name for name in names if not name.exists())


def publish(draft: Path, output: Path) -> None:
    _refuse_read_only(output)
    with draft.open("rb+") as file:
        os.fsync(file.fileno())
    if not _held_open(output):
        try:
            with suppress(FileNotFoundError):
                shutil.copymode(output, draft)
            draft.replace(output)
            return
        except PermissionError:
            pass  # Windows will not replace a file that is open
    _copy_into(draft, output)


def _held_open(output: Path) -> bool:
    """Whether a log lies beside it. SQLite would play that log into a file renamed over it."""
    sidecars = [Path(f"{output}{suffix}") for suffix in SIDECARS]
    if not output.exists() or not output.stat().st_size:
        for orphan in sidecars:
            orphan.unlink(missing_ok=True)
    elif any(sidecar.exists() for sidecar in sidecars):
        # The last connection to close clears away what a crashed program left.
        with suppress(sqlite3.Error), closing(sqlite3.connect(output, timeout=0)) as database:
            database.execute("SELECT count(*) FROM sqlite_master").fetchone()
    return any(sidecar.exists() for sidecar in sidecars)


def _copy_into(draft: Path, output: Path) -> None:
    """One SQLite transaction, which programs that hold the file open see whole or not at all."""
    deadline = time.monotonic() + LOCK_SECONDS

    def give_up_when_late(status: int, remaining: int, total: int) -> None:
        if status in (5, 6) and time.monotonic() > deadline:  # SQLITE_BUSY, SQLITE_LOCKED
            raise sqlite3.OperationalError("database is locked")

    try:
        with (
            closing(sqlite3.connect(draft)) as new,
            closing(sqlite3.connect(output, timeout=0.2)) as old,
        ):
            new.backup(old, progress=give_up_when_late)
            old.execute("PRAGMA wal_checkpoint(TRUNCATE)")
    except sqlite3.OperationalError as error:
        if "disk" in str(error):
            raise
        raise _locked(output, error) from None


def _locked(output: Path, error: Exception) -> SoilnailError:
    return SoilnailError(
        f"{output}: another program has locked it, or it is read-only ({error}), so it is "
        "unchanged. Save your edits or close it there, and run again: the work is cached."
    )
