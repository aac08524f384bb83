"""The books' results, and the units in which tests compare them."""

# Beginning, immersion, middle, emersion, end and digits, as Rüdiger prints them (§15, 43, 38-40).
LUNAR = {
    "ruediger-1797-lunar": ("03:31:03", "04:30:25", "05:20:41", "06:10:57", "07:10:19", 20.60),
    "ruediger-1790": ("23:03:14", "00:00:37", "00:49:44", "01:38:51", "02:36:14", 20.19),
    "ruediger-1791": ("16:12:26", None, "17:36:48", None, "19:01:10", 8.95),
    "ruediger-1793": ("22:13:05", None, "23:33:22", None, "00:53:39", 5.88),
    "ruediger-1794": ("20:55:56", "22:00:58", "22:54:19", "23:47:40", "00:52:42", 21.28),
}
# Beginning, middle and end in local apparent time, and digits, or None for a ring. They are the
# books' projections recomputed without rounding: Rüdiger §22, and Nuremberg ch. 3.
LEIPZIG = ("17:32:11", "18:18:44", "19:02:46", 5.57)
CITIES_OF_1764 = {
    "Nuremberg": ("09:57:30", "11:27:18", "12:59:54", 9.94),
    "Lisbon": ("07:47:12", "09:10:34", "10:43:26", None),
    "Rome": ("09:52:08", "11:22:46", "12:57:24", 8.36),
    "London": ("09:06:27", "10:32:49", "12:03:54", None),
    "St Petersburg": ("11:54:17", "13:19:24", "14:42:24", 9.55),
}


def seconds(text):
    """`17:32:24`, or an angle such as `-36:33` (minutes and seconds), in its last unit."""
    total = 0.0
    for part in text.lstrip("-").split(":"):
        total = 60 * total + float(part)
    return -total if text.startswith("-") else total


def all_seconds(text):
    return [seconds(each) for each in text.split()]


def sexagesimal(text):
    """`17:32:24` in hours, or `62:14:15` in degrees."""
    return seconds(text) / 60 ** text.count(":")
