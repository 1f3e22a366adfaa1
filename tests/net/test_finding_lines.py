"""The shipped line finder on the sample pages, which it has not trained on."""

import cv2
import numpy as np
import pytest
import shapely

import rastrum
from rastrum.detector import inputs
from rastrum.detector.reading import PageReader
from rastrum.editing.line_at_point import trace_line_at
from rastrum.evaluation.baselines import Baselines, score_baselines
from rastrum.page.geometry import compose, invert, resample, scaling, transform, turning
from rastrum.page.zones import INTERLINEAR_LINE
from rastrum.pipeline import Pipeline
from rastrum.settings import Settings
from support import SAMPLES


def sample(name):
    return cv2.imread(str(SAMPLES / f"{name}.jpg"), cv2.IMREAD_GRAYSCALE), rastrum.read_page(SAMPLES / f"{name}.xml")


def segmented(grey, tmp_path, **choices):
    cv2.imwrite(str(tmp_path / "page.png"), grey)
    return rastrum.segment(tmp_path / "page.png", **choices)


@pytest.mark.parametrize("name", sorted(path.stem for path in SAMPLES.glob("*.jpg")))
def test_sample_lines_are_found_in_order_with_valid_outlines(name):
    page = rastrum.segment(SAMPLES / f"{name}.jpg")
    score = score_baselines(sample(name)[1], page)
    assert score.line_f1 >= 0.9
    # An addition is rightly read before its line or after it.
    in_rows = Baselines([line.baseline for line in page.lines if line.kind != INTERLINEAR_LINE])
    order = score_baselines(sample(name)[1], in_rows).order
    assert order >= 0.9 or (page.tables and all(true == found for true, found in score.matching.pairs.items()))
    for line in page.lines:
        outline = shapely.Polygon(line.outline)
        assert outline.is_valid
        assert outline.buffer(2).contains(shapely.LineString(line.baseline))
        assert 0 <= line.confidence <= 1


@pytest.mark.parametrize("degrees", [15, -15, 90, -90, 180])
def test_a_turned_page_gives_the_same_lines_in_the_same_order(degrees, tmp_path):
    grey, truth = sample("04-columns")
    matrix, size = turning(degrees, *grey.shape[::-1])
    page = segmented(cv2.warpAffine(grey, matrix, size, borderValue=30), tmp_path)
    back = [transform(line.baseline, invert(matrix)) for line in page.lines]
    score = score_baselines(truth, Baselines(back))
    assert score.line_f1 >= 0.95
    assert score.order >= 0.95
    assert all(baseline[0, 0] < baseline[-1, 0] for baseline in back)


@pytest.mark.parametrize("factor", [0.45, 4.5])
def test_resolution_does_not_matter(factor, tmp_path):
    grey, truth = sample("01-plain")
    page = segmented(cv2.resize(grey, None, fx=factor, fy=factor, interpolation=cv2.INTER_AREA), tmp_path)
    back = Baselines([transform(line.baseline, scaling(1 / factor, 1 / factor)) for line in page.lines])
    assert score_baselines(truth, back).line_f1 == 1


@pytest.mark.parametrize("degrees", [0, 8])
def test_bare_margins_are_not_read_again_and_that_loses_no_line(degrees, tmp_path, monkeypatch):
    grey, truth = sample("01-plain")
    height, width = grey.shape
    matrix = np.array([[1.0, 0, 0.7 * width], [0, 1, 0.2 * height]])
    matrix = compose(turning(degrees, 2 * width, 2 * height)[0], matrix)
    wide = cv2.warpAffine(grey, matrix, (2 * width, 2 * height), borderValue=int(np.median(grey)))
    areas, read = [], PageReader.read

    def counted(*arguments, **choices):
        reading = read(*arguments, **choices)
        areas[-1] += reading.strokes.size
        return reading

    monkeypatch.setattr(PageReader, "read", counted)
    for worth_cutting in (inputs.WORTH_CUTTING, 0):
        monkeypatch.setattr(inputs, "WORTH_CUTTING", worth_cutting)
        areas.append(0)
        back = [transform(line.baseline, invert(matrix)) for line in segmented(wide, tmp_path).lines]
        assert score_baselines(truth, Baselines(back)).line_f1 == 1
    assert areas[0] < 0.6 * areas[1]


def test_a_negative_gives_the_very_same_lines(tmp_path):
    grey, _ = sample("03-letter")
    assert segmented(255 - grey, tmp_path).lines == segmented(grey, tmp_path).lines != ()


def stained_paper():
    random = np.random.default_rng(3)
    stains = cv2.resize(random.normal(size=(9, 7)), (900, 1200), interpolation=cv2.INTER_CUBIC)
    paper = 215 - 60 * (stains > 1) - 12 * stains + random.normal(0, 4, stains.shape)
    paper[:, :40] = 20
    return paper.clip(0, 255).astype(np.uint8)


@pytest.mark.parametrize(
    "grey",
    [
        stained_paper(),
        *(np.full(shape, tone, np.uint8) for shape in ((900, 700), (1, 1), (3, 4000)) for tone in (0, 255)),
    ],
)
def test_a_page_without_writing_has_no_lines(grey, tmp_path):
    assert segmented(grey, tmp_path).lines == ()


def test_a_note_up_the_margin_is_found_and_read_last(tmp_path):
    grey, truth = sample("01-plain")
    baseline = np.array(max(truth.lines, key=lambda line: len(line.text)).baseline)
    level = int(baseline[:, 1].mean())
    note = np.rot90(grey[level - 30 : level + 14])
    wide = np.pad(grey, ((0, 0), (120, 0)), "median")
    wide[100 : 100 + len(note), 40:84] = note
    page = segmented(wide, tmp_path)
    (start_x, start_y), *_, (end_x, end_y) = page.lines[-1].baseline
    assert len(page.lines) == len(truth.lines) + 1
    assert max(start_x, end_x) < 100
    assert start_y - end_y > 0.8 * np.ptp(baseline[:, 0])


def test_lines_that_are_not_kept_become_doubts():
    usual, strict = (rastrum.segment(SAMPLES / "05-notes.jpg", values={"keeping": each}) for each in (0.3, 0.95))
    assert len(strict.lines) < len(usual.lines)
    assert len(strict.lines) + len(strict.doubts) == len(usual.lines) + len(usual.doubts)


def test_the_heat_map_is_a_layer():
    layers = []
    Pipeline(rastrum.open_scans(SAMPLES / "01-plain.jpg")[0]).segment(Settings(), layers=layers)
    assert "Baseline heat" in [layer.name for layer in layers]


def test_a_click_on_writing_traces_its_line_and_a_click_on_paper_none():
    view = Pipeline(rastrum.open_scans(SAMPLES / "07-curved.jpg")[0]).view(Settings())
    wanted = sample("07-curved")[1].lines[6].baseline
    x, y = resample(wanted, 10)[12]
    traced = trace_line_at(view, (x, y - 5))
    assert score_baselines(Baselines([wanted]), Baselines([traced.baseline])).line_f1 == 1
    assert trace_line_at(view, (3, 3)) is None
