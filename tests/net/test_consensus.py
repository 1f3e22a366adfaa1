import numpy as np
import pytest

from rastrum.detector.consensus import with_consensus
from rastrum.detector.joints import Joints

SIZE, ROWS, MIDDLE = 10, 9, 4


def odds_of_the_middle_row(own, others, length=200):
    """Each row has two pieces with a gap between them, at the same place."""
    spans = (np.arange(200 - length, 200), np.arange(210, 410))
    pieces = [np.column_stack([span, np.full(len(span), SIZE * row)]) for row in range(ROWS) for span in spans]
    joints = Joints(np.arange(0, 2 * ROWS, 2), np.arange(1, 2 * ROWS, 2), np.empty((ROWS, 0)))
    odds = np.where(np.arange(ROWS) == MIDDLE, own, others)
    return with_consensus(pieces, joints, odds, 0.5, SIZE)[MIDDLE]


def test_a_line_in_doubt_crosses_a_fold_that_its_neighbours_cross():
    assert odds_of_the_middle_row(0.3, others=0.9) > 0.7


def test_a_line_in_doubt_stops_at_a_gutter_where_its_neighbours_stop():
    assert odds_of_the_middle_row(0.7, others=0.1) < 0.3


def test_a_short_piece_such_as_a_margin_number_is_judged_alone():
    assert odds_of_the_middle_row(0.3, others=0.9, length=20) == pytest.approx(0.3)
