"""cftime's dates, from climate models whose years may have 360 days, as numbers."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from ._wire import Doubles


def is_model_date(label: object) -> bool:
    return hasattr(label, "calendar")


def is_model_calendar(labels: Any) -> bool:
    return labels.dtype == object and len(labels) > 0 and is_model_date(labels[0])


def model_months(dates: Iterable[Any]) -> Doubles:
    return np.array([12.0 * date.year + date.month - 1 for date in dates])


def model_years(dates: Iterable[Any]) -> Doubles:
    """Years with their fractions, and NaN for anything else."""
    return np.array([year_of(date) if is_model_date(date) else np.nan for date in dates])


def year_of(date: Any) -> float:
    start = date.replace(month=1, day=1, hour=0, minute=0, second=0, microsecond=0)
    return float(date.year + (date - start) / (start.replace(year=date.year + 1) - start))
