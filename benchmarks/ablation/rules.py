"""The special rules of the search and the noise model, each with the edit that removes it."""

from typing import NamedTuple

SHORT = "(?!.*(drift|,000|adaptive)).*"
LONG = ".*(drift|,000|variance).*"
NOISE = "(?!.*(drift|,000|auto|regression|shape)).*"


class Rule(NamedTuple):
    """Replacing `old` by `new` in a file takes the rule out. It is tried on the named designs."""

    name: str
    file: str
    old: str
    new: str
    designs: str = SHORT


RULES = [
    Rule("Weights from a run at an end", "search/Round", "runs.isEmpty()", "true"),
    Rule("Price of a short end", "search/Prices", "SHORT_END = 4", "SHORT_END = 0"),
    Rule("Handicap of several changes", "search/Handicaps", "FOR_SEVERAL = 2", "FOR_SEVERAL = 0"),
    Rule("Handicap of a bend", "search/Handicaps", "BEND = -1", "BEND = 0", ".*(trend|auto).*"),
    Rule("A lone bend", "search/Greedy", "&& acceptBestBend()", "&& false", ".*(trend|auto).*"),
    Rule("One change in a lasting memory", "search/Round", "count == 1 &&", "false &&", LONG),
    Rule("Memory of a few changes", "search/Round", "FEW = 3", "FEW = 0"),
    Rule("Memory of the changes", "noise/NoiseModel", "drifts() ||", "true ||", NOISE),
    Rule("Clipped jumps", "noise/NoiseModel", "limit / Math.sqrt(weights[i])", "1e9"),
    Rule("Price of a negative memory", "noise/NoiseModel", "MEMORY = 9", "MEMORY = 2", NOISE),
    Rule(
        "Bias of the coefficients",
        "noise/NoiseModel",
        "new Filter(filter.terms(), phi, psi)",
        "filter",
        NOISE,
    ),
    Rule(
        "Prices in heavy tails",
        "noise/LocalVariance",
        "tails = Math.max(",
        "tails = Math.min(",
        NOISE,
    ),
    Rule("A spike is no scale", "noise/LocalVariance", "DEVIATIONS = 4", "DEVIATIONS = 1e9", NOISE),
    Rule("A second look for runs", "search/Outliers", "&& leaps(x)", "&& false", ".*spike.*"),
    Rule("Windows", "search/Windows", "size == 0", "true", "shifts.*"),
    Rule("Shapes", "adaptive/Shaped", "> toBeat", "> 1e9", "shape.*"),
    Rule(
        "One shock is no episode", "adaptive/Shapes", "SQUARE = 12", "SQUARE = 1e9", ".*(t3|rain).*"
    ),
    Rule("Warming up a slow memory", "noise/NoiseModel", "/= 1_000", "/= 1", ".*drift.*"),
    Rule(
        "Even weights for ties",
        "noise/NoiseModel",
        "isMostlyTied(response)",
        "false",
        ".*(rain|0/1|rare).*",
    ),
]
