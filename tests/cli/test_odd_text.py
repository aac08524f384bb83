"""Control characters and undecodable bytes in a user's text spoil no file."""

import tomllib
from pathlib import Path
from xml.etree import ElementTree

TYPED = "<b>&\x01$x^^$\udcff"
SHOWN = "<b>& $x^^$\ufffd"


def test_an_svg_stays_xml(command):
    at = f"{TYPED}=25.7,32.6"
    line = ("plate", "phase", "2027-08-02", "--title", TYPED, "--at", at, "--editable-text")
    assert command(*line, "-o", "a.svg").code == 0
    assert ElementTree.parse("a.svg").findtext("{*}title").startswith(SHOWN)


def test_an_elements_file_stays_utf8(command):
    assert command("elements", "2027-08-02", "--at", f"{TYPED}=1,2", "-o", "a.toml").code == 0
    assert tomllib.loads(Path("a.toml").read_text("utf-8"))["place"][0]["name"] == SHOWN


def test_a_source_in_an_elements_file_is_cleaned_too(command):
    command("elements", "ruediger-1797-lunar", "-o", "a.toml")
    path = Path("a.toml")
    path.write_text(path.read_text("utf-8").replace("Tafel XX", "Tafel\\u0001XX"), "utf-8")
    assert command("plate", "scales", path, "-o", "a.svg").code == 0
    assert "Tafel XX" in ElementTree.parse("a.svg").findtext("{*}desc")
