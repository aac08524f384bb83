"""Geometry in numpy and shapely: elements, circumstances, curves and constructions."""
