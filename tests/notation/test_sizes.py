import pytest
from pytest import approx

from projector import InputError
from projector.notation.sizes import parse_size


@pytest.mark.parametrize(
    ("text", "sides_mm"),
    [
        ("A4", (210, 297)),
        (" a3 landscape", (420, 297)),
        ("letter", (215.9, 279.4)),
        ("180x120mm", (180, 120)),
        ("18,5 × 12 cm", (185, 120)),
        ('7"x5"', (177.8, 127)),
        ("7in x 100mm", (177.8, 100)),
        ("4:3", (254, 190.5)),
    ],
)
def test_sizes(text, sides_mm):
    size = parse_size(text)
    assert (size.width_pt * 25.4 / 72, size.height_pt * 25.4 / 72) == approx(sides_mm)


def test_only_paper_of_no_stated_orientation_turns_and_a_width_alone_trims():
    sizes = map(parse_size, ("A4", "A4 portrait", "auto", "column", "90x90mm"))
    assert [(size.turns, size.trims) for size in sizes] == [
        (True, False),
        (False, False),
        (True, True),
        (False, True),
        (False, False),
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [("180x120", "with a unit"), ("A9", "A0 to A5"), ("0x0mm", "range"), ("100x70in", "1500 mm")],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        parse_size(text)
