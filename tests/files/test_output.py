import csv
import errno
import os

import pytest

from projector import InputError
from projector.files.output import check_writable, csv_text, written_whole


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("absent/x.toml", "there is no folder absent"),
        ("folder.toml", "it is a folder"),
        ("x" * 300 + ".toml", "cannot be written"),
        ("x.doc", "must be one of .toml"),
    ],
    ids=lambda text: text[:20],
)
def test_an_unwritable_path_ends_cleanly(command, tmp_path, name, message):
    (tmp_path / "folder.toml").mkdir()
    outcome = command("elements", "2027-08-02", "-o", name)
    assert (outcome.code, outcome.out) == (2, "")
    assert message in outcome.err
    assert [path.name for path in tmp_path.iterdir()] == ["folder.toml"]


def test_a_folder_without_permission(tmp_path, monkeypatch):
    monkeypatch.setattr(os, "access", lambda *_: False)  # no mode would stop a superuser
    with pytest.raises(InputError, match="permission is denied"):
        check_writable(tmp_path / "x.svg")


@pytest.mark.parametrize(
    ("fault", "raised"),
    [(KeyboardInterrupt(), KeyboardInterrupt), (OSError(errno.ENOSPC, "No space"), InputError)],
)
def test_a_failure_leaves_the_old_file_and_nothing_else(tmp_path, fault, raised):
    (path := tmp_path / "x.svg").write_text("old")
    with pytest.raises(raised), written_whole(path) as temporary:
        temporary.write_text("half")
        raise fault
    assert [one.read_text() for one in tmp_path.iterdir()] == ["old"]


def test_a_link_and_a_mode_survive(tmp_path):
    (real := tmp_path / "real.svg").touch(mode=0o600)
    (link := tmp_path / "link.svg").symlink_to(real)
    with written_whole(link) as temporary:
        temporary.write_text("new")
    assert (link.is_symlink(), real.read_text(), real.stat().st_mode & 0o777) == (
        True,
        "new",
        0o600,
    )


def test_text_cannot_become_a_formula_and_values_stay_values():
    formulas = ["=1+1", "+A1", "-1+1", "@SUM(A1)", " =1", "\t1"]
    values = ["-1.5", "-0584-05-28", "-0584-05-28T14:22:52Z", 'a "b", c']
    rows = [[*formulas, *values, -2, None]]
    header, row = csv.reader(csv_text(["=h"], rows).splitlines())
    assert header + row == ["'=h", *(f"'{text}" for text in formulas), *values, "-2", ""]
