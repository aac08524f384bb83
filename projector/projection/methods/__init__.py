"""The books' calculations, each worked as its author works it."""
