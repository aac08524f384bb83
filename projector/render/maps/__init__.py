"""Maps: projections, geography and the eclipse's curves, laid on a sheet."""
