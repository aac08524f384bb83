"""Writing files whole or not at all, and CSV that a spreadsheet cannot take for formulas."""

import csv
import errno
import io
import os
import re
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from projector.errors import InputError, check_type

FORMULA_START = re.compile(r"\s*[-=+@]|[\t\r]")
_SIGNED_VALUE = re.compile(r"[-+](\d+\.?\d*|\.\d+)(e[-+]?\d+)?|-\d{4,}-\d\d-\d\d(T[\d:]+Z?)?")


def check_writable(path: str | Path, suffixes: Iterable[str] = ()) -> Path:
    """Refuse, before any work is done, a path that cannot be written or has the wrong suffix.

    `suffixes` are like `.svg`; with none, any will do.
    """
    check_type("path", path, str | os.PathLike, "the name of a file")
    allowed = list(suffixes)
    if allowed and Path(path).suffix.lower() not in allowed:
        raise InputError(
            f"{path}: the suffix chooses the format, and must be one of {', '.join(allowed)}."
        )
    try:
        given = Path(path).expanduser()
        target = given.resolve()
        if not target.parent.is_dir():
            cause = f"there is no folder {given.parent}. Create it, or choose another path"
        elif target.is_dir():
            cause = "it is a folder. Name a file"
        elif target.exists() and not target.is_file():
            cause = "it is not an ordinary file. Choose another path"
        elif not all(os.access(part, os.W_OK) for part in (target.parent, target) if part.exists()):
            cause = "permission is denied. Choose another path"
        else:
            return given
    except (OSError, ValueError, RuntimeError) as error:
        raise unwritable(path, error) from error
    raise InputError(f"{path} cannot be written: {cause}.")


@contextmanager
def written_whole(path: str | Path) -> Iterator[Path]:
    """Give a temporary path with the same suffix, which becomes `path` if the block succeeds."""
    target = check_writable(path).resolve()  # through a link, so that the link survives
    temporary = target.with_name(f".partial-{os.urandom(6).hex()}{target.suffix}")
    try:
        temporary.touch(exist_ok=False)
    except OSError as error:
        raise unwritable(path, error) from error
    try:
        yield temporary
        if target.exists():
            shutil.copymode(target, temporary)
        temporary.replace(target)
    except OSError as error:
        is_full = error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
        if is_full or str(error.filename) == str(temporary):
            raise unwritable(path, error) from error
        raise
    finally:
        temporary.unlink(missing_ok=True)


def write_whole(path: str | Path, content: bytes) -> None:
    with written_whole(path) as temporary:
        temporary.write_bytes(content)


def unwritable(path: str | Path, error: Exception) -> InputError:
    cause = getattr(error, "strerror", None) or error
    return InputError(f"{path} cannot be written ({cause}). Choose another path.")


def csv_text(header: Iterable[str], rows: Iterable[Iterable[object]]) -> str:
    """CSV in which None is empty, and an apostrophe guards text that begins like a formula."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(map(_guarded, header))
    writer.writerows(map(_guarded, row) for row in rows)
    return text.getvalue()


def _guarded(cell: object) -> object:
    if not isinstance(cell, str):
        return cell
    is_formula = FORMULA_START.match(cell) and not _SIGNED_VALUE.fullmatch(cell)
    # Python quotes only its own line ending; a bare carriage return would start a new row.
    return ("'" if is_formula else "") + cell.replace("\r\n", "\n").replace("\r", "\n")
