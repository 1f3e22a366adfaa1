"""`rastrum reproduce`: each paper's own experiment."""

import csv
from dataclasses import replace

import pytest

from compare_support import add_page, distinct_pages, paint_low_lines_out, with_lines
from rastrum.collection import Collection
from rastrum.comparing import Experiment
from rastrum.comparing.kept_runs import keep_run, run_again
from rastrum.errors import RastrumError, UsageError
from rastrum.formats.pages import write_page
from rastrum.reproducing import altenburg, hawost, hebrew, pitkanen
from rastrum.reproducing.study import Study
from rastrum.reproducing.tables import ResultTable, as_csv, as_latex, as_markdown
from rastrum.sample_pages import copy_samples
from support import run_rastrum


def study_of(folder, **options):
    return Study(collection=Collection.open(folder), scratch=folder.parent, on_error=pytest.fail, jobs=0, **options)


def by_name(table):
    return {row[0]: dict(zip(table.heading, row, strict=True)) for row in table.rows}


def value(cell):
    return float(cell.split()[0])


def test_the_command_writes_zondags_tables_and_plots_and_keeps_the_runs(tmp_path):
    distinct_pages(tmp_path / "scans", "ab")
    done = run_rastrum("reproduce", "zondag", tmp_path / "scans", "-o", tmp_path / "out", "--jobs", 1)
    assert done.returncode == 0, done.stderr
    names = ["plot-1.pdf", "plot-2.pdf", "tables.csv", "tables.md", "tables.tex"]
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == [f"zondag-{name}" for name in names]
    assert done.stdout.strip() == (tmp_path / "out" / "zondag-tables.md").read_text(encoding="utf-8").strip()
    text = (tmp_path / "out" / "zondag-tables.csv").read_text(encoding="utf-8-sig")
    rows = {row[0]: row for row in csv.reader(text.splitlines()) if row}
    assert rows["overlap-strips"][1:-1] == rows["0.5 %"][1:-1]
    assert (rows["overlap-strips"][-1], rows["0.5 %"][-1]) == ("best", "chosen")
    assert value(rows["overlap-strips"][-3]) > value(rows["genetic"][-3])  # in line F1
    assert "Kept as run 2." in done.stderr


def test_altenburgs_knn_is_tested_on_pages_that_it_was_not_taught_and_can_be_repeated(tmp_path):
    distinct_pages(tmp_path, "abc")
    paint_low_lines_out(tmp_path)
    study = study_of(tmp_path)
    done, proposed = altenburg.reproduce(study)
    [found] = done.runs
    assert sorted([*found.trained_on[0], *(page.name for page in found.pages)]) == ["a.png", "b.png", "c.png"]
    assert not found.warning()
    assert list(by_name(done)) == ["all ink kept", altenburg.BEFORE, altenburg.AFTER]
    assert value(by_name(done)["all ink kept"]["Ranking"]) == 0.5
    assert "typical" in by_name(proposed)
    assert run_again(study.collection, keep_run(study.collection, found), jobs=0, pictures=False)[1]


def test_no_page_is_both_taught_and_tested_on():
    with pytest.raises(UsageError, match="others to be tested on"):
        Experiment(retrain=True, training=("a.png",), tested=("a.png", "b.png")).check()


def test_pitkanens_sweeps_pass_through_the_published_values(tmp_path):
    add_page(tmp_path, "one")
    counts, heat, curves = pitkanen.reproduce(study_of(tmp_path))
    hough = by_name(counts)["hough"]
    assert hough["Published"] == "0.95 to 0.97, 14 s"
    chosen = [row for row in curves.rows if row[-1] == "chosen"]
    assert [row[0] for row in chosen] == ["n2 = 9", "sl = 7", "m_ad = 0.7", "m_sl = 0.5"]
    assert {row[1] for row in chosen} == {hough["Line-count accuracy"]} == {by_name(heat)["n1 = 6"]["Nm = 6"]}
    assert value(hough["Line-count accuracy"]) >= 0.75


def test_the_hebrew_report_keeps_handwriting_and_print_apart(tmp_path):
    add_page(tmp_path / "scans", "one")
    [table] = hebrew.reproduce(study_of(tmp_path / "scans", most_pages=1))
    assert list(by_name(table)) == list(hebrew.METHODS)
    assert value(by_name(table)["contours"]["Print"]) > 0.9
    assert [found.title for found in table.runs] == ["scans", "print drawn from fonts"]


def test_hawost_stands_beside_the_published_counts(tmp_path):
    hard, others = hawost.reproduce(study_of(copy_samples(tmp_path), most_pages=2, steps=5))
    assert ["hard", "published", "82", "67", "22"] in [list(row[:5]) for row in hard.rows]
    [true_cuts] = {int(row[2]) for row in hard.rows if row[1] == "here"}
    easy, mixed = ({int(row[2]) for row in others.rows if row[1] == kind} for kind in ("easy", "mixed"))
    assert true_cuts > 0 and {true_cuts + each for each in easy} == mixed


@pytest.mark.parametrize(("paper", "message"), [(altenburg, "two pages"), (hawost, "too few hard words")])
def test_an_experiment_says_what_it_lacks(tmp_path, paper, message):
    page = add_page(tmp_path, "one")
    write_page(with_lines(page, (replace(line, text="") for line in page.lines)), tmp_path / "one.xml")
    with pytest.raises(RastrumError, match=message):
        paper.reproduce(study_of(tmp_path))


def test_a_paper_that_cannot_be_repeated_is_named_and_the_others_go_on(tmp_path):
    empty, wrong = run_rastrum("reproduce", "all", tmp_path), run_rastrum("reproduce", tmp_path)
    assert (empty.returncode, wrong.returncode) == (1, 2)
    assert empty.stderr.count("failed: ") == 5 and "zondag: no page" in empty.stderr
    assert "the folder comes after it" in wrong.stderr


def test_a_folders_name_stays_text_in_every_format():
    name = "=<b>a|b_%\n"
    tables = [ResultTable(title="T", method=name, heading=["σ"], rows=[[name]], published="p < 0.05")]
    assert r"| =\<b>a\|b_%  |" in as_markdown(tables).decode()
    assert r"=\textless{}b\textgreater{}a\textbar{}b\_\%" in as_latex(tables).decode("ascii")
    assert not any(cell.startswith("=") for row in csv.reader(as_csv(tables).decode().splitlines()) for cell in row)
