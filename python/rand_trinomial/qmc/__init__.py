"""Sobol' points, a Brownian bridge for them, and means with an error bar.

>>> from rand_trinomial import qmc
>>> result = qmc.estimate(lambda x: x.prod(axis=1), 3, tolerance=1e-6, rng=42)
>>> round(result.mean, 5)
0.125
"""

from ._bridge import brownian_bridge
from ._estimate import Estimate, estimate
from ._sobol import Sobol

__all__ = ["Estimate", "Sobol", "brownian_bridge", "estimate"]
