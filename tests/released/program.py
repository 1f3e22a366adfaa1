"""A user's program, written against fc76732. It runs among the unpacked fixtures, with `plugin` on its path.

It has no guard for `__main__`, as the manual allowed. Never change it to suit a newer Rastrum.
"""

import csv
import json
import sys
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pytest

import rastrum
from rastrum import FileError, Glyph, Line, Page, RastrumError, Region, Scan, Summary, UsageError, Word

assert not {"torch", "PySide6"} & sys.modules.keys()
assert rastrum.__version__[0].isdigit()

SCAN, MODELS = "collection/plain.jpg", sorted(Path("collection/.rastrum/models").iterdir())
BOX = (10, 10), (90, 10), (90, 40), (10, 40)


def scans():
    [scan] = rastrum.open_scans(path=SCAN)
    assert scan == Scan(path=Path(SCAN), width=1000, height=210, index=0, page_count=1)
    assert (scan.path.name, scan.width, scan.height, scan.index, scan.page_count) == ("plain.jpg", 1000, 210, 0, 1)
    assert (scan.grey().shape, scan.grey().dtype, scan.colour().shape) == ((210, 1000), np.uint8, (210, 1000, 3))
    assert scan.grey(max_pixels=52_500).shape == scan.colour(max_pixels=52_500).shape[:2] == (105, 500)
    assert str(scan.error(cause="is odd")) == f"{scan.path}: is odd"
    ink = rastrum.binarize(scan=scan, ink="sauvola", preset="published", values={"k": 0.3})
    assert (ink.shape, ink.dtype) == ((210, 1000), bool)
    assert (ink == rastrum.binarize(SCAN)).mean() > 0.95 > (~ink).mean()


def pages():
    shared = {"outline": BOX, "text": "a", "made_by": "person", "confidence": 0.5}
    word = Word(id="w", glyphs=(Glyph(id="g", outline=BOX, text="a", made_by="person", confidence=0.5),), **shared)
    line = Line(id="l", baseline=((10, 35), (90, 35)), words=(word,), kind="note", outline_shaped=True, **shared)
    region = Region(id="r", outline=BOX, lines=(line,), kind="heading")
    facts = {"right_to_left": True, "ordered_by_person": True, "notes": {"a": "b"}, "rejected": (line.baseline,)}
    page = Page(image_name="a.jpg", width=100, height=50, regions=(region,), doubts=(), source=None, **facts)
    for format in ("page", "alto"):
        rastrum.write_page(page=page, path=f"{format}.xml", format=format)
        read = rastrum.read_page(path=f"{format}.xml")
        assert (read.image_name, read.width, read.height, read.state, read.doubts) == ("a.jpg", 100, 50, "new", ())
        assert {name: getattr(read, name) for name in facts} == facts
        assert read.source == Path(f"{format}.xml").read_bytes()
        [line], [word] = read.lines, read.words
        assert (line.baseline, line.kind, line.outline_shaped) == (((10, 35), (90, 35)), "note", True)
        for each, name in ((line, "l"), (word, "w"), (word.glyphs[0], "g")):
            assert (each.id, each.outline, each.text, each.made_by, each.confidence) == (name, BOX, "a", "person", 0.5)
    page = rastrum.read_page("collection/ruled.xml")
    regions = tuple(replace(region, kind="marginalia") for region in page.regions)
    rastrum.write_page(replace(page, regions=regions), "typed.xml")
    typed = rastrum.read_page("typed.xml")
    assert ({region.kind for region in typed.regions}, typed.lines) == ({"marginalia"}, page.lines)


def segmenting():
    page = rastrum.segment(SCAN, ink="sauvola", lines="overlap-strips", values={"ink.k": 0.3}, level="words")
    assert [line.baseline[0][1] for line in page.lines] == pytest.approx([49, 116, 180], abs=8)
    assert all(len(line.words) > 4 and line.made_by == "overlap-strips" for line in page.lines)
    stages = {"text": "knn", "regions": "from-lines", "lines": "projection", "words": "gaps", "cuts": "hybrid"}
    models = [path for path in MODELS if not path.name.startswith("lines")]
    page = rastrum.segment(scan=SCAN, level="glyphs", preset="auto", right_to_left=True, models=models, **stages)
    first, *_, last = page.lines[0].words
    assert page.right_to_left and first.glyphs and first.outline[0][0] > last.outline[0][0]

    truth = rastrum.read_page("collection/ruled.xml")
    bare = [replace(each, lines=tuple(replace(line, words=()) for line in each.lines)) for each in truth.regions]
    divided = rastrum.divide(scan="collection/ruled.jpg", page=replace(truth, regions=tuple(bare)))
    assert [word.text for word in divided.words] == [word.text for word in truth.words]
    assert all(word.glyphs for word in divided.words)


def many_files():
    """Its workers find the other package's methods by their entry point."""
    theirs = {"ink": "darker", "text": "large", "regions": "whole", "lines": "dark-rows", "words": "two-words"}
    options = {"format": "alto", "overlay": True, "jobs": 1, "scheduler": None, "level": "glyphs", **theirs}
    summary = rastrum.segment_files(inputs=[SCAN, "missing.jpg"], output="out", cuts="two-glyphs", **options)
    assert (summary.written, summary.lines, summary.already_done, summary.kept) == (1, 3, 0, [])
    assert [(error.path.name, bool(error.cause)) for error in summary.failed] == [("missing.jpg", True)]
    assert [len(word.glyphs) for word in rastrum.read_page("out/plain.xml").words] == [2] * 6
    assert Path("out/plain.overlay.jpg").exists() and b"<alto" in Path("out/plain.xml").read_bytes()
    again = rastrum.segment_files(SCAN, Path("out"), overwrite=False, cuts="two-glyphs", **options)
    assert again == Summary(written=0, lines=0, already_done=1, kept=[], failed=[])


def errors():
    with pytest.raises(FileError) as raised:
        rastrum.read_page("missing.xml")
    assert raised.value.path == Path("missing.xml") and raised.value.cause in str(raised.value)
    for wrong in ({"lines": "none-such"}, {"ink": "sauvola", "values": {"ink.k": 99}}):
        with pytest.raises(UsageError):
            rastrum.segment(SCAN, **wrong)
    assert isinstance(FileError(path="a", cause="b"), RastrumError) and issubclass(UsageError, RastrumError)


def methods():
    from rastrum.methods import PRESETS, STAGES, Method, Parameter, View, find_method, list_methods

    assert {"ink", "text", "regions", "lines", "words", "cuts"} <= set(STAGES) and {"auto", "published"} <= set(PRESETS)
    method = find_method(stage="ink", name="darker")
    assert method in list_methods(stage="ink") and find_method("text", "large").credit == "An example"
    assert method == Method(method.stage, method.name, function=method.function, parameter_class=method.parameter_class)
    assert method.summary == "Takes for ink what is darker than the paper around it."
    margin, paper, share, _ = method.parameters
    assert (margin.name, margin.type, margin.low, margin.high, margin.unit) == ("margin", int, 1, 200, "grey levels")
    assert (paper.auto, paper.published, paper.choices) == ("median", "mean", ("median", "mean"))
    assert share.optional and share.parse(given="auto") is None and margin.parse("40") == 40
    assert margin == Parameter("margin", int, False, 30, 30, margin.help, 1, 200, "grey levels", ())
    chosen = method.configure(preset="published", values={"margin": "40"})
    assert (chosen.margin, chosen.paper) == (40, "mean")
    assert 0.02 < method.function(View(rastrum.open_scans(SCAN)[0].grey()), chosen).mean() < 0.2


def a_method_of_its_own():
    from rastrum.methods import FoundLines, TextScores, parameter, register

    @dataclass(frozen=True)
    class Height:
        y: int = parameter(50, "Where the line lies")

    @register("lines", "one-line", Height)
    def one_line(view, parameters):
        """Looks at all that a view offers."""
        assert view.colour.shape == (view.height, view.width, 3) and view.sheet.mean() > 0.9
        assert 50 < view.scale.line_spacing < 80 and 1 < view.scale.stroke_width < 6
        assert (view.models, view.right_to_left, view.shows_work) == ({}, False, False)
        components = view.components
        assert components.areas.sum() == view.text.sum() == view.ink.sum() == (components.labels > 0).sum()
        assert len(components) == len(components.boxes) == len(components.centroids)
        scores = TextScores(components, np.ones(len(components)))
        assert (scores.mask() == view.text).all() and scores.scores.min() > scores.threshold
        assert scores.components is components
        view.progress(0.5)
        found = FoundLines((Line(baseline=((10, parameters.y), (90, parameters.y)), outline=BOX),))
        assert found.lines and not found.doubts
        return found

    assert [line.baseline for line in rastrum.segment(SCAN, lines="one-line", values={"y": 30}).lines] == [
        ((10, 30), (90, 30))
    ]


def layers():
    from rastrum.methods import Frames, Heatmap, Layer, Marks, Polylines, Profiles, View

    grey, shift, points = np.full((20, 30), 200, np.uint8), np.array([[1.0, 0, 5], [0, 1, 0]]), np.zeros((2, 2))
    getters = dict.fromkeys(["get_colour", "get_sheet", "get_scale", "get_ink", "get_text"])
    view = View(grey=grey, to_page=shift, models={}, right_to_left=True, layers=[], **getters)
    assert not (view.get_colour or view.get_sheet or view.get_scale or view.get_ink or view.get_text)
    lines = Polylines(name="lines", polylines=[points], closed=True)
    heat = Heatmap(name="heat", values=grey / 255, to_page=shift, on_page=True)
    view.show(heat, Marks(name="marks", points=points), Profiles("graph", [points]), Frames("film", frames=[lines]))
    heat, marks, graph, film = view.layers
    assert view.shows_work and all(isinstance(each, Layer) for each in view.layers)
    assert (heat.to_page[0, 2], heat.on_page, heat.values.shape) == (10, True, (20, 30))
    assert marks.points[0, 0] == graph.polylines[0][0, 0] == film.frames[0].polylines[0][0, 0] == 5
    assert film.frames[0].closed and marks.transformed(matrix=shift).points[0, 0] == 10
    assert view.warped(matrix=shift, size=(40, 25), keep=None).grey.shape == (25, 40)


def comparing():
    from rastrum.comparing import Comparison, Contender, compare, parse_contenders, report_html, to_csv, to_json

    stage, contenders = parse_contenders(base=None, values={"ink.k": 0.3}, ink="otsu,sauvola", lines="dark-rows")
    first = contenders[0]
    first.check(stage=stage)
    assert "ink otsu" in first.describe(stage) and {"ink", "lines"} <= set(first.stages_run(stage))
    _, [own, results] = parse_contenders(lines="projection:published:ink=otsu,collection")
    assert results == Contender(name="collection", settings=results.settings, folder=results.folder)
    assert own.starts_from_truth and own.settings.preset == "published"

    rivals = [first, results]
    found = compare(folder="collection", stage=stage, contenders=rivals, jobs=0, pictures=True, low_priority=False)
    measure = found.measures[0]
    assert isinstance(found, Comparison) and measure.key == "line_f1" and measure in found.main_measures
    assert (found.folder.name, found.title, found.stage, len(found.pages)) == ("collection", "collection", "lines", 3)
    assert not (found.left_out or found.has_failures or found.failures(contender=0))
    assert len(found.groups) == 3 and len(found.group_names) == len(found.contenders) == 2
    perfect, rough = found.estimate(measure=measure, contender=1, group=None), found.estimate(measure, 0)
    assert perfect.value == 1 > rough.value > 0.3 and rough.low <= rough.value <= rough.high and rough.pages == 3
    assert found.values(key="line_f1", contender=1).tolist() == [1, 1, 1]
    assert found.best(measure) == 1 and found.is_best(measure, 1) and "collection is best" in found.conclusion()
    assert found.worst_page(measure, 0) in found.pages and list(found.against_best(measure)) == [0]
    assert found.test(measure, first=0, second=1).difference.value == found.tests(measure)[0].difference.value < 0
    table = json.loads(to_json(found=found))
    assert table.keys() >= {"format_version", "stage", "conclusion", "measures", "contenders", "pages", "tests"}
    assert table["pages"][0]["scores"]["collection"].keys() >= {"line_f1", "baseline_f", "order", "corrections"}
    rows = list(csv.DictReader(to_csv(found).decode("utf-8-sig").splitlines()))
    assert len(rows) == 6 and "line_f1" in rows[0] and b"collection is best" in report_html(found)


def sweeping():
    from rastrum.comparing import Axis, Sweep, parse_axis, parse_contenders, report_html, sweep, to_json

    stage, [contender] = parse_contenders(ink="otsu", lines="one-line")
    axis = parse_axis(settings=contender.settings, stage=stage, text="y=20..40", steps=2)
    assert axis == Axis(name="lines.y", values=(20, 40), unit="")
    assert (axis.parameter, axis.title, axis.labels) == ("y", "y", ["20", "40"])
    stage, [contender] = parse_contenders(ink="darker", lines="dark-rows")
    axis = parse_axis(contender.settings, stage, "margin=30,200")
    found = sweep("collection", stage, contender=contender, axes=[axis], measure="baseline_f", jobs=0, pictures=False)
    assert (found.axes, found.points, found.start, found.best) == ((axis,), [(30,), (200,)], 2, 0)
    assert found.winner == found.start and found.values_at(point=0) == {"ink.margin": 30}
    assert found.gain.difference.value == 0 and found.held_out().value > found.estimates[1].value
    again = Sweep(axes=found.axes, comparison=found.comparison, measure=found.measure, illustration=found.illustration)
    assert "margin=30 is best" in again.conclusion() and b"margin=30" in report_html(found)
    assert json.loads(to_json(found))["sweep"]["best"] == {"ink.margin": 30}


for part in (scans, pages, segmenting, many_files, errors, methods, a_method_of_its_own, layers, comparing, sweeping):
    part()
print("All parts ran.")
