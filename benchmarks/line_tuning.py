"""What two corrected pages and one minute of training do to the other pages of a collection.

The base must not have seen the collection. The shipped model has seen none of lines/dev; for others, make a base with
`rastrum train lines ... --fresh --leave-out NAME` and name it.
"""

import argparse
import tempfile
from pathlib import Path

import numpy as np
from common import corpus

import rastrum
from rastrum.collection import labelled_pages
from rastrum.evaluation.baselines import score_baselines
from rastrum.models import shipped_model, write_model
from rastrum.training.lines.learning import learn_lines
from rastrum.training.lines.plan import Plan


def line_f1_and_order(pages: list, model: Path) -> np.ndarray:
    scores = [score_baselines(each.page, rastrum.segment(each.scan, models=model)) for each in pages]
    return np.mean([(score.line_f1, score.order) for score in scores], axis=0)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("collections", nargs="*", default=["dev/charters", "dev/notebooks"], help="under lines/")
    parser.add_argument("--base", type=Path, default=shipped_model("lines"))
    arguments = parser.parse_args()
    for name in arguments.collections:
        pages = list(labelled_pages(corpus(f"lines/{name}")))
        taught = [pages[len(pages) // 3], pages[2 * len(pages) // 3]]
        others = [each for each in pages if each not in taught]
        with tempfile.TemporaryDirectory() as folder:
            tuned = Path(folder, "tuned.safetensors")
            write_model(learn_lines(taught, Plan(minutes=1, base=arguments.base)).model, tuned)
            before, after = line_f1_and_order(others, arguments.base), line_f1_and_order(others, tuned)
        removed = (after[0] - before[0]) / max(1 - before[0], 1e-9)
        print(
            f"{name:20} on {len(others)} other pages: line F1 {before[0]:.3f} → {after[0]:.3f}"
            f" ({removed:.0%} of errors gone), order {before[1]:.3f} → {after[1]:.3f}"
        )


if __name__ == "__main__":
    main()
