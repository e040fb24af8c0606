"""Brownian motion from normals, in the order that suits Sobol' points."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .. import _native
from .._arrays import reals


def brownian_bridge(normals: ArrayLike, times: ArrayLike) -> NDArray[np.float64]:
    """Standard Brownian motion at these times, which must rise from 0 or more.

    The last axis of `normals` has one standard normal for each time. The first sets the path's end, the
    second its middle, and so on. The result has the same shape.

    >>> brownian_bridge([1, 0, 0, 0], [1, 2, 3, 4])
    array([0.5, 1. , 1.5, 2. ])
    """
    paths, times = np.array(reals(normals), order="C"), reals(times)
    if times.ndim != 1 or paths.shape[-1:] != times.shape:
        raise ValueError(
            f"times must be a vector as long as the last axis of normals, but the shapes are {times.shape} and {paths.shape}"
        )
    _native.bridge(times.tolist(), paths)
    return paths
