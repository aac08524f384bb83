"""A folder of files that appears whole or not at all, and never among other files."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from projector.errors import InputError
from projector.files.output import unwritable


def check_new_folder(path: str | Path) -> Path:
    """Refuse, before any work is done, all but an empty folder or a free name."""
    try:
        given = Path(path).expanduser()
        target = given.resolve()
        home = target if target.exists() else target.parent
        if target.exists() and not target.is_dir():
            cause = "it is a file. Name a new folder"
        elif not home.is_dir():
            cause = f"there is no folder {given.parent}. Create it, or choose another path"
        elif home == target and any(file.name[0] != "." for file in target.iterdir()):
            cause = "it holds files already. Name a new folder, or empty this one"
        elif not os.access(home, os.W_OK):
            cause = "permission is denied. Choose another path"
        else:
            return given
    except (OSError, ValueError, RuntimeError) as error:
        raise unwritable(path, error) from error
    raise InputError(f"{path} cannot be written: {cause}.")


@contextmanager
def filled_whole(path: str | Path) -> Iterator[Path]:
    """Give a temporary folder, whose files are in `path` if the block succeeds."""
    target = check_new_folder(path).resolve()
    existed = target.exists()  # it may be somebody's working directory, and so must stay
    temporary = (target if existed else target.parent) / f".partial-{os.urandom(6).hex()}"
    try:
        temporary.mkdir()
        yield temporary
        check_new_folder(target)
        if existed:
            for file in temporary.iterdir():
                file.rename(target / file.name)
        else:
            temporary.rename(target)
    except OSError as error:
        raise unwritable(path, error) from error
    finally:
        shutil.rmtree(temporary, ignore_errors=True)
