"""The manual's examples run, and its links lead somewhere.

Each page's `python` blocks and the `rastrum` lines of its `sh` blocks run in order, in a folder of its own that holds
`scans/` (sample pages with their ground truth) and `scan.jpg`.
"""

import os
import re
import shutil
import subprocess
import sys
import sysconfig

import pytest

from support import ROOT, SAMPLES

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
SAMPLE_PAGES = "0[1-3]-*"
BLOCK = re.compile(r"^( *)```(\w*)\n(.*?)^\1```$", re.MULTILINE | re.DOTALL)


def steps_of(page):
    """Return the page's examples as Python statements."""
    steps = []
    for indent, language, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        code = re.sub(f"(?m)^{indent}", "", text)
        if language == "python":
            steps.append(code)
        elif language == "sh":
            lines = [re.sub(r"\s+#.*", "", line) for line in code.replace("\\\n", " ").splitlines()]
            commands = [shortened(line) for line in lines if re.match(r"rastrum\b", line)]
            steps += [f"__import__('subprocess').run({command!r}, shell=True, check=True)" for command in commands]
    return steps


def shortened(command):
    """Train for seconds only, and stop short of opening the window."""
    if re.match(r"rastrum( gui\b|$)", command):
        return f"{command} --help"
    if command.startswith("rastrum train lines") and "--minutes" not in command:
        command += " --minutes 1"
    return re.sub(r"--minutes [\d.]+", "--minutes 0.05", command)


@pytest.mark.skipif(sys.platform == "win32", reason="the examples are for a POSIX shell")
@pytest.mark.parametrize("page", [page for page in PAGES if steps_of(page)], ids=lambda page: page.name)
def test_the_examples_run(page, tmp_path):
    for sample in SAMPLES.rglob(SAMPLE_PAGES):
        copy = tmp_path / "scans" / sample.relative_to(SAMPLES)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(sample, copy)
    shutil.copy(SAMPLES / "01-plain.jpg", tmp_path / "scan.jpg")
    (tmp_path / "examples.py").write_text("\n".join(steps_of(page)), encoding="utf-8")
    path = os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]])
    environment = os.environ | {"PATH": path, "QT_QPA_PLATFORM": "offscreen"}
    done = subprocess.run(
        [sys.executable, "examples.py"], cwd=tmp_path, env=environment, capture_output=True, text=True, timeout=1800
    )
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_links_lead_somewhere(page):
    broken = []
    for link in re.findall(r"\]\((?!\w+:)([^)\s]+)\)", prose_of(page)):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        if not target.exists() or (anchor and anchor not in anchors_of(target)):
            broken.append(link)
    assert broken == []


def prose_of(page):
    return BLOCK.sub("", page.read_text(encoding="utf-8"))


def anchors_of(page):
    headings = re.findall(r"(?m)^#+ (.*)", prose_of(page))
    return [re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings]
