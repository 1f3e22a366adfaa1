from dataclasses import replace

import numpy as np
import pytest

from rastrum.cuts._shared.network import load_cut_network
from rastrum.errors import FileError, RastrumError, UsageError
from rastrum.evaluation.cut_counts import CutCounts, count_cuts
from rastrum.labels.marked_cuts import CutMarks, MarkedWord, read_marked, write_marked
from rastrum.models import write_model
from rastrum.page.geometry import box_outline
from rastrum.training.cuts.aligned import aligned_words
from rastrum.training.cuts.cards import cut_model
from rastrum.training.cuts.drawn import drawn_lines
from rastrum.training.cuts.experiment import three_way, train_and_score
from rastrum.training.cuts.fitting import fit_network
from rastrum.training.cuts.plan import CutTrainingPlan, parse_layers
from rastrum.training.cuts.validation import score_network, words_to_test
from rastrum.training.words.fitting import fit_word_network
from rastrum.training.words.respelling import respelled_lines
from rastrum.words._shared.network import load_word_network
from word_support import labelled


@pytest.mark.parametrize(
    "plan", [CutTrainingPlan(epochs=8), replace(CutTrainingPlan.of("published"), epochs=30)], ids=["auto", "published"]
)
def test_a_fresh_network_learns_and_comes_back_from_its_file(plan, tmp_path):
    trial = train_and_score(labelled(), labelled(), plan)
    assert trial.epochs[-1].loss < 0.9 * trial.epochs[0].loss
    assert trial.epochs[-1].left_out_loss < trial.epochs[0].left_out_loss
    # At the published, constant rate all scores swing up and down together from one epoch to the next.
    thresholds = (0.2, 0.35, 0.5, 0.65) if plan.is_published else (0.5,)
    tested = words_to_test(labelled())
    tallies = [score_network(trial.network, tested, replace(plan.cutting, threshold=each)) for each in thresholds]
    assert trial.tallies["mixed"] in tallies
    assert any(each.precision > 0.5 and each.recall > 0.6 for each in tallies)  # keeping all has a precision of 0.3
    assert not any(word.is_left_out for word in trial.words)
    write_model(cut_model(trial.network, "mine", "", plan, None), tmp_path / "mine.safetensors")
    inks = np.random.default_rng(0).integers(0, 255, (5, 270))
    assert load_cut_network(tmp_path / "mine.safetensors").score(inks) == pytest.approx(trial.network.score(inks))


def test_the_published_plan_is_the_papers():
    plan = CutTrainingPlan.of("published")
    assert (plan.rate, plan.epochs, plan.hidden) == (0.12, 200, (300, 200, 100))
    assert not plan.cutting.sequence and not plan.cutting.more_proposals


def test_too_few_labels_say_how_many_are_needed():
    with pytest.raises(RastrumError, match=r"at least 20 right and 20 wrong .* has \d+ right"):
        fit_network(labelled()[:1], CutTrainingPlan())
    with pytest.raises(RastrumError, match="at least 16 transcribed lines"):
        fit_word_network([], 1)


def test_the_experiment_trains_on_equally_many_words_of_each_kind():
    easy, hard, mixed = three_way(labelled(), CutTrainingPlan(epochs=1, hidden=(8,)))
    assert [{word.kind for word in each.words} for each in (easy, hard, mixed)] == [
        {"easy"},
        {"hard"},
        {"easy", "hard"},
    ]
    assert len(easy.words) == len(hard.words) == len(mixed.words)
    assert easy.tallies["hard"].true == mixed.tallies["hard"].true > 0


def test_aligning_text_with_ink_finds_the_true_cuts():
    words = sorted(labelled(), key=lambda word: word.source)[:70]
    true, total = iter(words), CutCounts()
    for line in drawn_lines(words):
        for found in aligned_words(replace(line, edges=np.zeros(0)), load_word_network()):
            word = next(each for each in true if each.name == found.name.split()[0])
            total += count_cuts(word.cuts, found.cuts, word.letter_width)
    assert total.true > 200
    assert total.recall > 0.9


def test_a_reader_that_is_tuned_still_finds_the_gaps():
    lines = drawn_lines(labelled())
    before, after = load_word_network(), fit_word_network(lines, 1, load_word_network())
    old, new = (each.read(lines[0].image).gap_odds for each in (before, after))
    assert not np.allclose(old, new)
    assert np.mean((old > 0) == (new > 0)) > 0.9


def test_respelled_lines_are_english_whose_edges_fit_their_ink():
    network, lines = load_word_network(), [replace(line, source="page") for line in drawn_lines(labelled())]
    made = respelled_lines(20, lines, network)
    assert {"the", "of", "and"} <= {word for line in made for word in "".join(line.letters).split()}
    for line in made:
        assert (len(line.edges), line.edges[-1]) == (len(line.letters) + 1, line.image.shape[1])
    misses = [np.abs(network.read(line.image).place(line.letters).edges - line.edges) for line in made]
    assert np.median(np.concatenate(misses)) <= 2
    assert respelled_lines(20, [replace(line, image=0 * line.image) for line in lines], network) == []


@pytest.mark.parametrize("text", ["300-200-100", "270-300-200-100-1", " 300, 200, 100 "])
def test_layers_are_read_as_people_write_them(text):
    assert parse_layers(text) == (300, 200, 100)


@pytest.mark.parametrize("values", [{"rate": 0}, {"rate": float("nan")}, {"epochs": 0}, {"hidden": (99999,)}])
def test_a_plan_out_of_range_is_refused(values):
    with pytest.raises(UsageError):
        CutTrainingPlan(**values)


def test_marks_correct_the_cuts_that_were_found():
    found = np.array([20.0, 45.0, 70.0])
    marks = CutMarks().marking(45, False).marking(58, True).moving(70, 90)
    assert marks.over(found).tolist() == [20, 58, 90]
    assert marks.accepting(found).over(np.array([5.0])).tolist() == [20, 58, 90]


def test_marking_a_dropped_proposal_wrong_leaves_the_cut_beside_it():
    assert CutMarks().marking(25, False).over(np.array([20.0])).tolist() == [20]


def test_marks_come_back_from_their_file_and_a_damaged_one_is_named(tmp_path):
    path, image = tmp_path / "page.json", labelled()[0].strip
    marked = MarkedWord(box_outline(0, 0, 9, 9), "<b>é", image, CutMarks((20.5,), (31.0,), True, "hard"))
    write_marked([marked, replace(marked, marks=CutMarks())], path)
    (back,) = read_marked(path)
    assert (back.outline, back.text, back.marks) == (marked.outline, marked.text, marked.marks)
    assert np.array_equal(back.image, image)
    path.write_bytes(path.read_bytes()[:60])
    with pytest.raises(FileError, match=r"page\.json: is damaged"):
        read_marked(path)
