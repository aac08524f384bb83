import pytest

from projector import InputError, InputWarning
from projector.files.text import decoded, read_text


@pytest.mark.parametrize(
    ("text", "page"),
    [
        ("Gießen, 50°35'", "cp1252"),
        ("Île-d’Yeu", "cp1252"),
        ("Łódź", "cp1250"),
        ("Москва", "cp1251"),
        ("Nürnberg", "cp850"),
        ("Köln, Genève, Málaga, 51°", "mac_roman"),
    ],
)
def test_a_code_page_is_guessed_and_told(text, page):
    with pytest.warns(InputWarning, match="is not UTF-8 and is read as"):
        assert decoded(text.encode(page), "x") == text


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"a\nb\xff\n" + "Nürnberg".encode(), "line 2: damaged text"),
        ("Nürnberg\r\n".encode() + "Köln".encode("cp1252"), "line 2: damaged text"),
        ("ab".encode("utf-16")[:-1], "line 1: damaged text"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "this is not text"),
    ],
)
def test_damage_is_refused(data, message):
    with pytest.raises(InputError, match=message):
        decoded(data, "x")


@pytest.mark.parametrize("name", ["absent", ".", "a\0b"])
def test_what_cannot_be_read(tmp_path, name):
    with pytest.raises(InputError, match="cannot be read"):
        read_text(tmp_path / name)


def test_too_large_a_file(tmp_path):
    (path := tmp_path / "large").write_bytes(b" " * 1_000_001)
    with pytest.raises(InputError, match="limit of 1 MB"):
        read_text(path, 1)
