"""The engine predicts. These check that each kind of index reaches it, and comes back."""

import pickle

import numpy as np
import pandas as pd
import pytest

import modstat
from samples import OPTIONS

SEASONAL = 10 * np.sin(np.arange(120) * np.pi / 6) + np.random.default_rng(1).normal(size=120)
INDEXES = {
    "months": pd.period_range("2000-01", periods=132, freq="M"),
    "month starts": pd.date_range("2000-01-01", periods=132, freq="MS"),
    "zoned hours": pd.date_range("2021-01-01", periods=132, freq="2h", tz="Europe/Berlin"),
    "numbers": pd.Index(2000 + np.arange(132) / 12),
    "text": pd.period_range("2000-01", periods=132, freq="M").astype(str),
}


@pytest.mark.parametrize("index", INDEXES.values(), ids=INDEXES)
def test_the_season_carries_on(index):
    result = modstat.analyze(pd.Series(SEASONAL, index[:120]), **OPTIONS)
    ahead = pickle.loads(pickle.dumps(result)).predict(index[120:])
    assert ahead.index.equals(index[120:])
    np.testing.assert_allclose(ahead["fitted"], result.fitted.iloc[-12:], atol=0.01)
    assert (ahead["lower"] < ahead["fitted"] - 1.5).all()


def test_a_line_is_that_of_least_squares(nile):
    line = np.polynomial.Polynomial.fit(nile.index, nile, 1)
    trend = modstat.trend_ci(nile, **OPTIONS)
    np.testing.assert_allclose(
        trend.predict([1980, 1850.5])["fitted"], line(np.array([1980, 1850.5]))
    )
    assert list(trend.predict(1980, interval="none")) == ["fitted"]
    narrow, wide = (trend.predict(1980, level=level)["upper"].iloc[0] for level in (0.8, 0.99))
    assert narrow < wide


def test_a_series_with_no_index_takes_positions(nile):
    found = modstat.find_changes(nile.to_numpy(), **OPTIONS).predict([28, 29])
    np.testing.assert_allclose(found["fitted"], [nile.iloc[:28].mean(), nile.iloc[28:].mean()])


def test_another_kind_of_time_is_refused(nile):
    with pytest.raises(modstat.InputError, match="like 1970"):
        modstat.trend_ci(nile, **OPTIONS).predict(pd.Timestamp("1980-01-01"))
    monthly = modstat.analyze(pd.Series(SEASONAL, INDEXES["months"][:120]), **OPTIONS)
    with pytest.raises(modstat.InputError, match="like 2009-12"):
        monthly.predict(["soon"])
