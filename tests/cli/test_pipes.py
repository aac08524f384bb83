import os
import subprocess
import sys
from pathlib import Path

import pytest


def printing_to(stdout, *arguments):
    line = [sys.executable, "-m", "projector", *arguments]
    done = subprocess.run(line, stdout=stdout, stderr=subprocess.PIPE, text=True)
    return done.returncode, done.stderr


# The first fits in the buffer, and fails only as that is flushed.
@pytest.mark.parametrize("arguments", [("info", "2027-08-02"), ("list", "2000", "2050")])
def test_a_closed_pipe_ends_quietly(arguments):
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "wb") as pipe:
        assert printing_to(pipe, *arguments) == (1, "")


@pytest.mark.skipif(os.name != "posix", reason="the streams are closed between fork and exec")
@pytest.mark.parametrize("closed", [1, 2])
def test_a_stream_that_is_closed_from_the_start_is_left_out(closed):
    line = [sys.executable, "-m", "projector", "info", "April 2024"]  # has a note and a result
    done = subprocess.run(line, capture_output=True, text=True, preexec_fn=lambda: os.close(closed))
    assert done.returncode == 0
    assert ("Saros" in done.stdout, "Note:" in done.stderr) == (closed == 2, closed == 1)
    assert "Note:" not in done.stdout


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="no device stands for a full disk")
def test_a_full_disk_is_told():
    with Path("/dev/full").open("wb") as full:
        code, message = printing_to(full, "info", "2027-08-02")
    assert (code, message) == (1, "Error: the disk is full. Make room, or write elsewhere.\n")


def test_a_file_gets_utf8_whatever_the_locale(tmp_path, monkeypatch):
    for name, value in (("LC_ALL", "C"), ("PYTHONUTF8", "0"), ("PYTHONCOERCECLOCALE", "0")):
        monkeypatch.setenv(name, value)
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)
    with (path := tmp_path / "seen.csv").open("wb") as file:
        printing_to(file, "local", "2027-08-02", "--at", "Malaga, ES", "--format", "csv")
    assert "Málaga" in path.read_text("utf-8")
