"""Animations: frames, and the files that hold them."""
