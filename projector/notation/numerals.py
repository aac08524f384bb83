"""Roman numerals, as the plates use them for hours, digits and their own numbers."""

_LETTERS = (
    (1000, "M"),
    (900, "CM"),
    (500, "D"),
    (400, "CD"),
    (100, "C"),
    (90, "XC"),
    (50, "L"),
    (40, "XL"),
    (10, "X"),
    (9, "IX"),
    (5, "V"),
    (4, "IV"),
    (1, "I"),
)


def roman(number: int) -> str:
    """A whole number from 0 up; 0 is written `0`."""
    text = ""
    for value, letters in _LETTERS:
        count, number = divmod(number, value)
        text += letters * count
    return text or "0"


def roman_hour(hour: int) -> str:
    """An hour of the day as a dial shows it, I to XII."""
    return roman((hour - 1) % 12 + 1)
