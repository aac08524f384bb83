"""Reading a user's file, in whatever encoding it was saved."""

import codecs
import re
import unicodedata
from pathlib import Path

from projector.errors import InputError, warn

MAX_FILE_MB = 100

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16, whose mark it begins with
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# In order of likelihood, which settles ties.
_CODE_PAGES = {
    "cp1252": "Western European (Windows-1252)",
    "cp1250": "Central European (Windows-1250)",
    "mac_roman": "Western European (Mac Roman)",
    "cp850": "Western European (DOS 850)",
    "cp1251": "Cyrillic (Windows-1251)",
}
_SAMPLE_BYTES = 200_000
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1b]")


def read_bytes(path: str | Path, max_mb: int = MAX_FILE_MB) -> bytes:
    """A file's content. A pipe will do, and is cut short at the limit like any other."""
    try:
        with Path(path).expanduser().open("rb") as file:
            data = file.read(max_mb * 10**6 + 1)
    except (OSError, ValueError, RuntimeError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"{path}: cannot be read ({cause}). Check the path.") from error
    if len(data) > max_mb * 10**6:
        raise InputError(f"{path}: larger than the limit of {max_mb} MB. Use a smaller file.")
    return data


def read_text(path: str | Path, max_mb: int = MAX_FILE_MB) -> str:
    """A file's text, with no byte-order mark and with each line ended by a line feed."""
    return decoded(read_bytes(path, max_mb), path)


def decoded(data: bytes, path: str | Path) -> str:
    """The text of bytes from `path`. A code page can only be guessed, so the guess is told."""
    encoding = _marked_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        before = data[: error.start].decode(encoding or "utf-8", errors="replace")
        if encoding or _is_partly_utf8(data):
            raise InputError(
                f"{path}, line {_last_line(before)}: damaged text, or two encodings in one file. "
                "Retype that line and save the file as UTF-8."
            ) from error
        text = _from_code_page(data, path)
    text = text.replace("\ufeff", "").rstrip("\x00\x1a")
    if control := _CONTROL.search(text):
        raise InputError(
            f"{path}, line {_last_line(text[: control.start()])}: this is not text. "
            "Save the file as plain text in UTF-8."
        )
    return unicodedata.normalize("NFC", re.sub(r"\r+\n|\r", "\n", text))


def _last_line(text: str) -> int:
    return len(re.findall(r"\r\n?|\n", text)) + 1


def _is_partly_utf8(data: bytes) -> bool:
    """Whether UTF-8's sequences are too many to be a code page's letters, paired by chance."""
    text = data.decode(errors="replace")
    foreign, broken = len(text) - len(text.encode("ascii", "ignore")), text.count("\ufffd")
    return foreign - broken > broken / 4


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # UTF-16 with no mark: in Latin text every other byte is zero.
    even, odd = data[:400:2].count(0), data[1:400:2].count(0)
    if abs(even - odd) > len(data[:400]) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _from_code_page(data: bytes, path: str | Path) -> str:
    sample = data[:_SAMPLE_BYTES]
    page = min(_CODE_PAGES, key=lambda page: _oddities(sample.decode(page, errors="replace")))
    text = data.decode(page, errors="replace")
    word = re.search(r"[A-Za-z0-9]{0,20}[^\x00-\x7f]\w{0,20}", text)
    if word and not _CONTROL.search(text.rstrip("\x00\x1a")):
        warn(
            f"{path} is not UTF-8 and is read as {_CODE_PAGES[page]}, which gives {word[0]!r} on "
            f"line {_last_line(text[: word.start()])}. If that is wrong, save it as UTF-8."
        )
    return text


def _oddities(text: str) -> int:
    """How many characters stand where no language would put them."""
    count = text.count("\ufffd")
    count += len(re.findall(r"[A-Za-z][а-яА-Я]|[а-яА-Я][A-Za-z]|[À-ž]{3}", text))
    for found in re.finditer(r"(?<=(.))([^\x00-\x7f])(?=(.))", f" {text} ", re.DOTALL):
        before, character, after = found.groups()
        if character.isalpha():
            is_inside = before.islower() or (before.isalpha() and after.islower())
            count += before.isdigit() or (character.isupper() and is_inside)
        else:
            count += character not in "’–\u00a0" and after.isalpha() and not before.isdigit()
            count += character not in "°’‘“”„–—§½´·\u00a0"
    return count
