"""The boundary curves and regions of an eclipse on the Earth (de Ball §119-124)."""
