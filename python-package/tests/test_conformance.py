import copy
import hashlib
import json
import math
from functools import cache

import pytest

import modstat
from conformance import differences
from support import JAR, ROOT

ANSWERS = ROOT / "java-core/target/conformance.json"
NAMES = [
    case["name"]
    for path in sorted((ROOT / "conformance/cases").glob("*.json"))
    for case in json.loads(path.read_text())
]

needs_answers = pytest.mark.skipif(
    not ANSWERS.exists(), reason="run `mvn -q test -Dtest=ConformanceTests` to write Java's answers"
)


@cache
def answers():
    return json.loads(ANSWERS.read_text())


@needs_answers
@pytest.mark.parametrize("number", range(len(NAMES)), ids=NAMES)
def test_python_agrees_with_java(number):
    assert answers()[number]["name"] == NAMES[number]
    assert differences(answers()[number]) == []


@needs_answers
def test_the_comparison_sees_the_last_bit():
    case = copy.deepcopy(answers()[NAMES.index("mean by default")])
    case["expected"]["lower"] = math.nextafter(case["expected"]["lower"], 0)
    assert [difference.split(":")[0] for difference in differences(case)] == [
        "to_json.lower",
        "result.lower",
    ]


def test_the_engine_is_the_current_jar():
    info = modstat.engine_info()
    assert info.checksum == hashlib.sha256(JAR.read_bytes()).hexdigest()
    assert info.version == modstat.__version__
