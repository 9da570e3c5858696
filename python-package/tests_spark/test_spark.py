"""Runs on real Spark, with two executor processes on loopback."""

import datetime as dt
import os
import re
import shutil
import sys
from pathlib import Path
from types import SimpleNamespace
from unittest import mock

import numpy as np
import pandas as pd
import pyspark
import pytest
from pyspark.sql import SparkSession

import modstat
from modstat import _java
from modstat import spark as modstat_spark

# Spark leaves sockets to the collector, and warns of its own dependencies.
pytestmark = pytest.mark.filterwarnings("default", "ignore::modstat.ModstatWarning")

DATES = pd.date_range("2020-01-01", periods=90)
OPTIONS = {"seed": 7, "replicates": 199}


@pytest.fixture(scope="module")
def spark(tmp_path_factory):
    home = Path(pyspark.__file__).parent
    (scala,) = (home / "jars").glob("scala-library-*.jar")
    os.environ.update(
        SPARK_HOME=str(home),
        SPARK_LOCAL_IP="127.0.0.1",
        SPARK_SCALA_VERSION=scala.stem.removeprefix("scala-library-").rpartition(".")[0],
        PYSPARK_PYTHON=sys.executable,
    )
    session = (
        SparkSession.builder.master("local-cluster[2,1,1024]")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.ui.enabled", "false")
        .config("spark.sql.adaptive.enabled", "false")
        .config("spark.scheduler.minRegisteredResourcesRatio", "1")
        .config("spark.scheduler.maxRegisteredResourcesWaitingTime", "300s")
        .config("spark.sql.warehouse.dir", str(tmp_path_factory.mktemp("warehouse")))
        .config("spark.sql.shuffle.partitions", "4")
        .getOrCreate()
    )
    # Spark gets the jar from a folder whose name must be escaped in a URL.
    jar = shutil.copy(_java.jar(), tmp_path_factory.mktemp("Zoë's packages"))
    with mock.patch.object(modstat_spark, "_java", SimpleNamespace(jar=lambda: Path(jar))):
        yield session
    session.stop()


@pytest.fixture(scope="module")
def wide():
    noise = np.random.default_rng(1).normal(size=(len(DATES), 24))
    noise[50:, ::2] += 2
    noise[:, 3] = 1
    noise[10, 5] = np.nan
    noise[0, 6] = np.nan
    return pd.DataFrame(noise, index=DATES).add_prefix("s")


@pytest.fixture(scope="module")
def long(spark, wide):
    rows = [
        (key, date.date(), None if np.isnan(value) else value)
        for key in wide
        for date, value in wide[key].items()
    ]
    shuffled = [rows[i] for i in np.random.default_rng(2).permutation(len(rows))]
    return spark.createDataFrame(shuffled, "key string, time date, value double").cache()


def plain(cell):
    if isinstance(cell, (list, tuple, np.ndarray, pd.Index)):
        return [plain(item) for item in cell]
    if pd.isna(cell):
        return None
    return cell.date() if isinstance(cell, pd.Timestamp) else cell


def assert_equals_local(rows, local):
    assert sorted(row.key for row in rows) == sorted(local.index)
    for row in rows:
        cells = row.asDict()
        expected = local.loc[cells.pop("key"), ~local.columns.str.endswith("p_adjusted")]
        assert cells == {name: plain(cell) for name, cell in expected.items()}


def test_two_executors_share_the_work(spark):
    def pids(_):
        return [os.getppid()]

    barrier = spark.sparkContext.parallelize(range(2), 2).barrier()
    assert len(set(barrier.mapPartitions(pids).collect())) == 2


@pytest.mark.parametrize("partitions", [1, 7])
def test_rows_equal_the_local_result_whatever_the_partitioning(spark, long, wide, partitions):
    spark.conf.set("spark.sql.shuffle.partitions", str(partitions))
    rows = modstat_spark.apply(long.repartition(partitions), **OPTIONS).collect()
    assert_equals_local(rows, modstat.change_test(wide, **OPTIONS))
    errors = {row.key: row.error for row in rows if row.error}
    assert sorted(errors) == ["s3", "s5"]
    assert "2020-01-11" in errors["s5"]


@pytest.mark.parametrize(
    ("function", "options"),
    [
        ("analyze", {"level": 0.1}),
        ("find_changes", {}),
        ("find_changes", {"target": "auto", "season": [7, 9.5], "memory": "short"}),
        ("mean_ci", {"missing": "drop"}),
        ("contrast_ci", {"break_times": [dt.date(2020, 2, 19)], "weights": [0.5, -0.5]}),
        ("trend_ci", {"intercept": False}),
        ("long_run_variance", {"block_length": 6}),
    ],
)
def test_every_function_equals_the_local_result(long, wide, function, options):
    rows = modstat_spark.apply(long, function, **OPTIONS, **options).collect()
    assert_equals_local(rows, getattr(modstat, function)(wide, **OPTIONS, **options))


def test_a_monitor_has_the_same_fixed_seed_as_the_local_one(long, wide):
    options = {"history_until": dt.date(2020, 2, 9), "trend": False, "replicates": 199}
    rows = modstat_spark.apply(long, "monitor", **options).collect()
    assert_equals_local(rows, modstat.monitor(wide, **options))
    assert any(row.alarm for row in rows)


def test_a_regression_takes_its_covariates_from_columns(spark, wide):
    design = {"time": np.cos(np.arange(90)), "a b": np.arange(90) % 3 * 1.0}
    columns = ["key", "day", "value", *design]
    rows = [
        (key, date.date(), float(value), *map(float, covariates))
        for key in ("s0", "s1")
        for (date, value), *covariates in zip(wide[key].items(), *design.values(), strict=True)
    ]
    frame = spark.createDataFrame(rows[::-1], columns)
    options = {"fixed": ["a b"], **OPTIONS}
    found = modstat_spark.apply(
        frame, "regression_changes", time="day", covariates=list(design), **options
    )
    local = modstat.regression_changes(wide[["s0", "s1"]], design, **options)
    assert_equals_local(found.collect(), local)


def test_sql_takes_an_array_and_options(spark):
    modstat_spark.register(spark)
    counts = [int(count) for count in np.random.default_rng(1).poisson(5, 40)]
    spark.createDataFrame([(counts,), (None,)], "x array<int>").createOrReplaceTempView("counts")
    good, null = spark.sql(
        "SELECT modstat_mean_ci(x, named_struct('seed', 3, 'method', 'wild')) AS given,"
        " modstat_mean_ci(x, null) AS default, modstat_mean_ci(x, map('level', 5)) AS bad"
        " FROM counts ORDER BY x IS NULL"
    ).collect()
    assert good.given.lower == modstat.mean_ci(counts, seed=3).lower
    assert good.default.lower == modstat.mean_ci(counts, seed=good.default.seed).lower
    assert "level = 5" in good.bad.error
    assert "null" in null.given.error


def test_a_duplicated_time_is_reported_in_its_row(long):
    doubled = long.union(long.where("key = 's0' AND time = '2020-01-05'"))
    rows = modstat_spark.apply(doubled.where("key IN ('s0', 's1')"), **OPTIONS).collect()
    errors = {row.key: row.error for row in rows}
    assert "2020-01-05 is duplicated" in errors["s0"]
    assert errors["s1"] is None


def test_bad_calls_are_refused_before_any_job(long):
    for call, cause in [
        (lambda: modstat_spark.apply(long, level=0.95), "significance level"),
        (lambda: modstat_spark.apply(long, adjust="BH"), "no option"),
        (lambda: modstat_spark.apply(long, "smooth_trend"), "no many-series form"),
        (lambda: modstat_spark.apply(long, time="day"), "no column 'day'"),
        (lambda: modstat_spark.apply(long, time="key"), "Cast it"),
    ]:
        with pytest.raises(modstat.InputError, match=cause):
            call()


def test_options_may_differ_from_row_to_row(spark):
    modstat_spark.register(spark)
    x = np.random.default_rng(1).normal(size=40).tolist()
    seeds = [1, 1, 2, 1]
    frame = spark.createDataFrame([(x, seed) for seed in seeds], "x array<double>, seed int")
    for options in ("named_struct('seed', seed)", "map('seed', seed)"):
        rows = frame.coalesce(1).selectExpr(f"modstat_mean_ci(x, {options}).lower").collect()
        assert [row[0] for row in rows] == [modstat.mean_ci(x, seed=seed).lower for seed in seeds]


@pytest.mark.parametrize("version", ["1.8", "11"])
def test_a_java_that_is_too_old_is_named(spark, version):
    system = spark.sparkContext._jvm.java.lang.System
    actual = system.setProperty("java.specification.version", version)
    try:
        with pytest.raises(modstat.JavaNotFoundError, match=f"Java 17.*Java {version}"):
            modstat_spark.register(spark)
    finally:
        system.setProperty("java.specification.version", actual)


def test_times_are_those_of_the_sessions_zone(spark):
    hours = pd.date_range("2021-03-12", periods=90, freq="h", tz="America/New_York")
    series = pd.Series(np.random.default_rng(1).normal(size=90), hours)
    rows = [("a", int(hour.timestamp()), float(value)) for hour, value in series.items()]
    frame = spark.createDataFrame(rows, "key string, second long, value double")
    options = {"break_times": "2021-03-13 12:00", **OPTIONS}
    spark.conf.set("spark.sql.session.timeZone", "America/New_York")
    try:
        timed = frame.selectExpr("key", "timestamp_seconds(second) AS time", "value")
        (row,) = modstat_spark.apply(
            timed, "contrast_ci", key="key", time="time", value="value", **options
        ).collect()
    finally:
        spark.conf.unset("spark.sql.session.timeZone")
    assert row.estimate == modstat.contrast_ci(series, **options).estimate


def test_the_manuals_examples_run(spark):
    page = (Path(__file__).parents[2] / "docs/spark.md").read_text()
    long = spark.range(60).selectExpr(
        "'a' AS station",
        "'a' AS store",
        "id AS day",
        "id AS week",
        "sin(id * id) AS rain",
        "sin(id * id) AS units",
        "cos(id) AS price",
        "double(id % 7 = 0) AS holiday",
    )
    names = {"long": long}
    *first, last = re.findall(r"^```python\n(.*?)^```", page, re.M | re.S)
    exec("".join(first), names)
    assert [row.error for row in (*names["results"].collect(), *eval(last, names).collect())] == [
        None,
        None,
    ]
    modstat_spark.register(spark)
    long.groupBy("station").agg({"rain": "collect_list"}).toDF(
        "station", "readings"
    ).createOrReplaceTempView("panel")
    (query,) = re.findall(r"^```sql\n(.*?)^```", page, re.M | re.S)
    assert spark.sql(query).first().result.n == 60


def test_an_effect_takes_controls(spark):
    noise = pd.DataFrame(np.random.default_rng(1).normal(size=(60, 2)), columns=["value", "other"])
    rows = [("a", time, *map(float, row)) for time, row in enumerate(noise.to_numpy())]
    frame = spark.createDataFrame(rows, "key string, time long, value double, other double")
    options = {"controls": "other", "history": 30, **OPTIONS}
    (row,) = modstat_spark.apply(frame, "effect_ci", **options).collect()
    assert (row.upper, row.history_time) == (modstat.effect_ci(noise, **options).upper, 29)
