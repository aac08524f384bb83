from projector.notation.numerals import roman, roman_hour


def test_numbers():
    numbers = (0, 4, 9, 13, 49, 1797, 1999)
    assert " ".join(map(roman, numbers)) == "0 IV IX XIII XLIX MDCCXCVII MCMXCIX"


def test_a_dial_has_twelve_hours():
    assert [roman_hour(hour) for hour in (0, 1, 12, 17, 24)] == ["XII", "I", "XII", "V", "XII"]
