"""Prints how many changes ruptures' PELT finds in each column of a file of numbers."""

import sys

import numpy as np
import ruptures
from numpy.typing import NDArray

NORMAL_MEDIAN_MOVE = 0.6745 * np.sqrt(2)


def count(series: NDArray[np.float64]) -> int:
    """With Schwarz's penalty, and a variance from the median move, which steps barely touch."""
    variance = (np.median(np.abs(np.diff(series))) / NORMAL_MEDIAN_MOVE) ** 2
    search = ruptures.KernelCPD(kernel="linear", min_size=10).fit(series)
    return len(search.predict(pen=2 * variance * np.log(len(series)))) - 1


if __name__ == "__main__":
    print(*map(count, np.loadtxt(sys.argv[1], ndmin=2).T))
