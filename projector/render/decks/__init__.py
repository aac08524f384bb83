"""Lectures: slides, and the files that hold them."""
