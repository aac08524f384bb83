"""The books' figures in the units that tests compare."""


def seconds(text):
    """`17:32:24`, or an angle such as `-36:33` (minutes and seconds), in its last unit."""
    total = 0.0
    for part in text.lstrip("-").split(":"):
        total = 60 * total + float(part)
    return -total if text.startswith("-") else total


def all_seconds(text):
    return [seconds(each) for each in text.split()]
