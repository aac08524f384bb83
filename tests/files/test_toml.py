import pytest

from projector import InputError
from projector.files.toml import check_keys, read_toml


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_as_notepad_saves_it(tmp_path, encoding):
    (path := tmp_path / "x.toml").write_bytes('format = 1\r\na = "51°19′"\r\n'.encode(encoding))
    assert read_toml(path) == {"a": "51°19′"}


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("b = “Leipzig”", "line 2.*curly quotes"),
        ("b = −1", "line 2.*hyphen"),
        ("b = 1,5", "line 2.*decimal point"),
        ("b\u00a0= 1", "line 2.*non-breaking"),
        ('b = "51°19\'41"N"', "line 2.*seconds of arc"),
        ("b = Leipzig", "line 2.*straight quotes"),
        ("a = 2", "line 2: given twice"),
        ("b = [{c = nan}]", "b.c is nan"),
        ("b = " + "9" * 30, "too large"),
        ("b = " + "[" * 5000, "nested too deeply"),
        ("format = 2", "upgrade projector"),
    ],
    ids=lambda text: text[:20],
)
def test_a_fault_is_given_its_cause_and_remedy(tmp_path, line, message):
    (path := tmp_path / "x.toml").write_text(f"a = 1\n{line}\n", encoding="utf-8")
    with pytest.raises(InputError, match=f"x.toml.*{message}"):
        read_toml(path)


def test_an_unknown_key_is_offered_the_nearest():
    with pytest.raises(InputError, match=r"x\.toml: unknown key 'widht'. Did you mean 'width'"):
        check_keys({"widht": 1}, ["width", "colour"], "x.toml")
