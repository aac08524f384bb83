"""Ink on paper: ruling, lettering, plates, maps and decks. Knows no astronomy."""
