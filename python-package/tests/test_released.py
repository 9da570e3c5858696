import surface
from support import ROOT


def test_all_that_was_released_is_kept():
    records = ROOT.glob("released/*/python.txt")
    promised = {line for record in records for line in record.read_text().splitlines()}
    assert promised
    assert sorted(promised.difference(surface.lines())) == []
