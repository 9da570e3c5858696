"""modstat on Spark, for panels that outgrow one machine. It needs the pyspark package."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, cast

from . import _java
from ._errors import InputError, JavaNotFoundError

if TYPE_CHECKING:
    from pyspark.sql import Column, DataFrame, SparkSession
    from pyspark.sql.types import StructField

__all__ = ["apply", "register"]

_FUNCTIONS = "org.modstat.spark.SqlFunctions"
_POINTS = "_modstat_points"
_TIME = "_modstat_time"
_ROW = "_modstat_row"
# Asks for each time as its position, so that it can be looked up and keep its own type.
_POSITIONS = {"$positions": "true"}


def register(spark: "SparkSession") -> None:
    """Send modstat's jar to the cluster, and register `modstat_change_test` and the others.

    Each SQL function takes an array of values, or of (time, value) structs, and a struct or map of
    options, and returns a struct. Calls that give no seed share one that is drawn now.
    """
    _call(spark, "register", _session(spark))


def apply(
    frame: "DataFrame",
    function: str = "change_test",
    *,
    key: str | Sequence[str] = "key",
    time: str = "time",
    value: str = "value",
    covariates: str | Sequence[str] = (),
    **options: object,
) -> "DataFrame":
    """Run a function on each series of a long Spark DataFrame.

    Parameters
    ----------
    frame : pyspark.sql.DataFrame
        One row for each observation, in any order.
    function : str
        The name of a function that has a many-series form, such as "mean_ci".
    key : str or list of str
        The columns that identify a series.
    time, value : str
        The column that orders a series (numbers, dates or timestamps), and that of its values.
    covariates : str or list of str
        For "regression_changes", the columns of the design. Each series has its own rows of them.
        For "effect_ci" they may be given as ``controls``.
    **options
        The function's options, such as ``seed=1``.

    Returns
    -------
    pyspark.sql.DataFrame
        A row for each series, equal to the local call with the same seed. A series that fails has
        its message in ``error``. There is no ``p_adjusted``.
    """
    from pyspark.sql import functions as sql

    keys = [key] if isinstance(key, str) else list(key)
    covariates = cast("str | Sequence[str]", options.pop("controls", covariates))
    design = [covariates] if isinstance(covariates, str) else list(covariates)
    _check_columns(frame, keys, time, [value, *design])
    spark = frame.sparkSession
    text = {name: _text(option) for name, option in options.items() if option is not None}
    if refusal := _call(spark, "refusal", function, text):
        raise InputError(refusal)
    if design and not _call(spark, "takesDesign", function):
        raise InputError(f"{function} takes no covariates. Leave them out.")
    # Once is enough, and registering again would change the seed under the user's own SQL.
    if not spark.catalog.functionExists(f"modstat_{function}"):
        register(spark)

    point = sql.struct(_column(time).alias(_TIME), _column(value), *map(_column, design))
    pairs = (text | _POSITIONS).items()
    arguments = sql.create_map(*(sql.lit(part) for pair in pairs for part in pair))
    rows = (
        frame.groupBy(*map(_column, keys))
        .agg(sql.sort_array(sql.collect_list(point)).alias(_POINTS))
        .withColumn(_ROW, sql.call_udf(f"modstat_{function}", sql.col(_POINTS), arguments))
    )
    schema = rows.select(f"{_ROW}.*").schema
    if clash := {name.lower() for name in keys} & set(schema.names):
        raise InputError(f"The result has its own column {clash.pop()!r}. Rename that key column.")
    times = _call(spark, "timeColumns", function).split(",")
    results = (_result_column(field, is_time=field.name in times) for field in schema)
    return rows.select(*map(_column, keys), *results)


def _check_columns(frame: "DataFrame", keys: list[str], time: str, values: list[str]) -> None:
    from pyspark.sql import types

    for name in (*keys, time, *values):
        if name not in frame.columns:
            raise InputError(
                f"There is no column {name!r}. Pass key, time and value from {frame.columns}."
            )
    times = (types.NumericType, types.DateType, types.TimestampType, types.TimestampNTZType)
    for name, allowed, wanted in (
        (time, times, "a number, date or timestamp"),
        *((name, (types.NumericType, types.BooleanType), "a number") for name in values),
    ):
        found = frame.schema[name].dataType
        if not isinstance(found, allowed):
            raise InputError(f"Column {name!r} is {found.simpleString()}. Cast it to {wanted}.")


def _result_column(field: "StructField", *, is_time: bool) -> "Column":
    from pyspark.sql import functions as sql

    def time_at(position: "Column") -> "Column":
        return sql.get(sql.col(_POINTS), position.cast("int") - 1)[_TIME]

    column = sql.col(_ROW)[field.name]
    if is_time:
        is_list = field.dataType.typeName() == "array"
        column = sql.transform(column, time_at) if is_list else time_at(column)
    return column.alias(field.name)


def _column(name: str) -> "Column":
    from pyspark.sql import functions as sql

    return sql.col("`" + name.replace("`", "``") + "`")


def _text(option: object) -> str:
    if isinstance(option, bool):
        return str(option).lower()
    if isinstance(option, Iterable) and not isinstance(option, str):
        return ",".join(map(_text, option))
    return str(option)


def _session(spark: "SparkSession") -> Any:
    if not hasattr(spark, "_jsparkSession"):
        raise InputError("modstat cannot register over Spark Connect. Use a classic SparkSession.")
    return spark._jsparkSession


def _jars(session: Any) -> list[str]:
    return str(session.sparkContext().listJars().mkString("\n")).splitlines()


def _require_java_17(version: str) -> None:
    if int(version.partition(".")[0]) < 17:  # Java 8 calls itself 1.8.
        raise JavaNotFoundError(
            f"modstat needs Java 17 or later, and Spark is running on Java {version}. Set JAVA_HOME"
            " to a newer one, on the driver and the executors, and restart Spark."
        )


def _call(spark: "SparkSession", name: str, *arguments: object) -> Any:
    """Call a static method of the jar, adding the jar first so that nobody has to configure it."""
    session = _session(spark)
    context: Any = spark.sparkContext
    java = context._jvm.java
    _require_java_17(java.lang.System.getProperty("java.specification.version"))
    if not any(jar.endswith("/modstat.jar") for jar in _jars(session)):
        uri = _java.jar().as_uri()
        session.sessionState().resourceLoader().addJar(uri)
        # That serves the executors, but escapes a space twice for the driver's class loader.
        session.sharedState().jarClassLoader().addURL(java.net.URL(uri))
    functions = session.sharedState().jarClassLoader().loadClass(_FUNCTIONS)
    method = next(each for each in functions.getMethods() if each.getName() == name)
    boxed = java.util.ArrayList()
    for argument in arguments:
        boxed.add(argument)
    return method.invoke(None, boxed.toArray())
