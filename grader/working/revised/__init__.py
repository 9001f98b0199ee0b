"""The revised simplex method: the bases that a working passes through, and what it works out at each."""
