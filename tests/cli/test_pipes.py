import os
import signal
import subprocess
import sys
import time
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


@pytest.mark.skipif(os.name != "posix", reason="elsewhere SIGTERM cannot be caught")
def test_a_command_that_is_told_to_stop_leaves_no_file(tmp_path):
    line = [sys.executable, "-m", "projector", "animate", "2025-09-07", "--frames", "3000"]
    with subprocess.Popen(line, cwd=tmp_path, stderr=subprocess.PIPE, text=True) as running:
        while running.poll() is None and not any(f.stat().st_size for f in tmp_path.iterdir()):
            time.sleep(0.05)
        running.send_signal(signal.SIGTERM)
        assert (running.communicate()[1], running.returncode) == ("", 143)
    assert not list(tmp_path.iterdir())


def test_ctrl_c_during_the_imports_ends_quietly():
    script = (
        "import signal; from projector.cli import main;"
        "main.import_module = lambda name: signal.default_int_handler(2, None); main.main()"
    )
    done = subprocess.run([sys.executable, "-c", script, "map"], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (130, "")


def test_a_file_gets_utf8_whatever_the_locale(tmp_path, monkeypatch):
    for name, value in (("LC_ALL", "C"), ("PYTHONUTF8", "0"), ("PYTHONCOERCECLOCALE", "0")):
        monkeypatch.setenv(name, value)
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)
    with (path := tmp_path / "seen.csv").open("wb") as file:
        printing_to(file, "local", "2027-08-02", "--at", "Malaga, ES", "--format", "csv")
    assert "Málaga" in path.read_text("utf-8")
