"""Ephemerides, ΔT and the search for eclipses; makes elements."""
