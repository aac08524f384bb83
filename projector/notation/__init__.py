"""Dates, calendars, clocks, angles and numerals: reading and writing them."""
