"""Tables and figures for a paper."""

import re
import shutil
import subprocess

import pypdfium2
import pytest
from lxml import etree

from compare_support import add_page, add_result, run
from rastrum.collection import Collection
from rastrum.comparing import Axis, parse_contenders, sweep, to_latex
from rastrum.comparing.contenders import adopted
from rastrum.comparing.figure_files import save_overlays, save_plot
from rastrum.comparing.latex import escape, latex_table
from rastrum.errors import UsageError
from rastrum.settings import Settings

NAME = r"[a]_$x^2$ & 100% \input{b} <i>#"


@pytest.fixture(scope="module")
def found(tmp_path_factory):
    folder = tmp_path_factory.mktemp("figures")
    for name, kept in (("a", 4), ("b", 2)):
        add_result(folder / NAME, add_page(folder / "truth", name), kept)
    return run(folder / "truth", pictures=True, lines=[folder / NAME, folder / "truth"])


def texts_of(path):
    if path.suffix == ".svg":
        return " ".join(etree.parse(path).xpath("//*[local-name()='text']//text()"))
    return " ".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(path.read_bytes()))


def test_latex_holds_the_figures_and_names_stay_text(found):
    text = to_latex(found).decode()
    head, tool, truth = (
        re.split(r"(?<!\\)&", line) for line in text.split("bottomrule")[0].splitlines() if line.endswith(r"\\")
    )
    assert len(head) == len(tool) == len(truth)
    assert tool[0].strip() == (
        r"{[}a{]}\_\$x\textasciicircum{}2\$ \& 100\% \textbackslash{}input\{b\} \textless{}i\textgreater{}\#"
    )
    assert [row[1].strip() for row in (head, tool, truth)] == ["Line F1", "0.833", r"\textbf{1.000}"]


def test_latex_is_plain_ascii_whatever_the_script():
    assert escape("e\u0301 Łß --x Я") == r"\'{e} \L{}\ss{} -{}-x \rastrumsign{042F}"
    assert escape("".join(map(chr, range(0x3000))) + "😀\udc80").isascii()


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex with booktabs")
def test_latex_compiles_and_fits_the_page(found, tmp_path):
    names = ["Письма כתב 手紙 😀", 'ą þ «x» !` "q"', "long " * 40, " ".join(map(chr, range(32, 0x180)))]
    more = "\n".join(latex_table(names, [[escape(name), "1"] for name in names]))
    head = r"\documentclass{article}\usepackage{booktabs,graphicx}\begin{document}\listoftables\sloppy"
    (tmp_path / "a.tex").write_text(f"{head}\n{to_latex(found).decode()}{more}\\end{{document}}", encoding="ascii")
    done = subprocess.run(["pdflatex", "-interaction=batchmode", "a"], cwd=tmp_path, capture_output=True, check=False)
    log = (tmp_path / "a.log").read_text(encoding="latin-1")
    assert done.returncode == 0, log
    assert "Overfull" not in log
    assert "0.833" in texts_of(tmp_path / "a.pdf")


@pytest.mark.parametrize("suffix", [".svg", ".pdf"])
def test_plots_and_overlays_are_vector_files_with_legends(found, tmp_path, suffix):
    save_plot(found, plot := tmp_path / f"plot{suffix}", by_page=True)
    assert NAME in texts_of(plot)
    files = save_overlays(found, tmp_path / f"faults{suffix}")
    assert [path.name for path in files] == {".svg": ["faults-0001.svg", "faults-0002.svg"], ".pdf": ["faults.pdf"]}[
        suffix
    ]
    assert all(text in texts_of(files[-1]) for text in ("b.png", "Line F1 0.667", "missed"))


@pytest.mark.parametrize("suffix", [".svg", ".pdf"])
def test_a_figure_replaces_only_a_figure_and_is_never_taken_for_a_scan(found, tmp_path, suffix):
    add_page(tmp_path, "one")
    for _ in range(2):
        save_plot(found, tmp_path / f"plot{suffix}")
    assert [entry.name for entry in Collection.open(tmp_path).entries] == ["one.png"]
    (scan := tmp_path / f"book{suffix}").write_bytes(b"%PDF-1.4 a scan")
    with pytest.raises(UsageError, match="is not replaced"):
        save_plot(found, scan)
    assert scan.read_bytes() == b"%PDF-1.4 a scan"


@pytest.mark.parametrize(
    ("start", "tried", "best"),
    [(0.2, (0.8, 0.9), 0.2), (0.9, (0.2, 0.8), 0.2), (0.2, (0.2, 0.9), 0.2)],
    ids=["the start wins", "a point wins", "the start is a point"],
)
def test_what_a_sweep_calls_best_is_what_is_adopted(tmp_path, start, tried, best):
    add_page(tmp_path, "one", masks=True)
    stage, [contender] = parse_contenders(ink=f"sauvola:k={start}")
    found = sweep(tmp_path, stage, contender, [Axis("ink.k", tried)], jobs=0, pictures=False)
    taken = adopted(Settings(), stage, found.comparison.contenders[found.winner])
    assert found.values_at(found.winner) == {"ink.k": taken.parameters("ink").k} == {"ink.k": best}
    assert found.conclusion().startswith("k=0.2 is best" if best in tried else "The starting values are best")
    save_plot(found, tmp_path / "sweep.svg")
    assert ("Starting values, best" in texts_of(tmp_path / "sweep.svg")) == (best == start)


def test_of_equal_contenders_none_is_said_to_lead(tmp_path):
    page = add_page(tmp_path / "scans", "one")
    for name, kept in (("a", 3), ("b", 1), ("c", 3)):
        add_result(tmp_path / name, page, kept)
    found = run(tmp_path / "scans", lines=[tmp_path / name for name in "abc"])
    assert found.conclusion() == "a is best in Line F1, with 0.857, level with c."
