"""The books' constructions, one module a figure, each returning a Drawing."""
