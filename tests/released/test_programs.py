"""Programs and scripts that were written against fc76732 keep working."""

import ast
import json
import os
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
import typer.main

from rastrum.cli.app import build_app
from released import commands, interface

HERE = Path(__file__).parent
RECORDED = json.loads(interface.RECORDED.read_text(encoding="utf-8"))


def run(script, folder):
    path = os.pathsep.join(filter(None, [str(HERE / "plugin"), os.environ.get("PYTHONPATH")]))
    environment = os.environ | {"PYTHONPATH": path}
    command = [sys.executable, HERE / script]
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, encoding="utf-8", timeout=900)
    assert done.returncode == 0, done.stderr
    return done


def test_every_name_signature_method_and_flag_is_still_there():
    assert interface.breaks(RECORDED, interface.describe()) == []


def test_the_program_runs(folder):
    assert run("program.py", folder).stdout == "All parts ran.\n"


def test_the_commands_run(folder):
    messages = run("commands.py", folder).stderr
    outcomes = json.loads((folder / "outcomes.json").read_text(encoding="utf-8"))
    statuses = {line: status for line, (status, _) in outcomes.items()}
    assert statuses == dict.fromkeys(commands.RUN, 0) | commands.STATUSES, messages
    assert [name for names in commands.RUN.values() for name in names if not (folder / name).is_file()] == []
    assert outcomes["--version"][1].startswith("rastrum ") and "window" in outcomes["methods sauvola"][1]
    listed = json.loads(outcomes["methods --json"][1])
    assert "darker" in listed["ink"] and "net" in listed["lines"]


@pytest.mark.parametrize("line", commands.PARSED)
def test_the_other_commands_are_understood(folder, monkeypatch, line):
    monkeypatch.chdir(folder)
    command, words = typer.main.get_command(build_app()), shlex.split(line)
    while hasattr(command, "commands"):
        command = command.commands[words.pop(0)]
    assert command.make_context("rastrum", words).args == []


def test_the_calls_use_every_flag():
    used = set()
    for words in map(shlex.split, (*commands.RUN, *commands.PARSED)):
        command = [word for word in words[: 1 + (words[0] == "train")] if not word.startswith("-")]
        used |= {" ".join(["$ rastrum", *command, word]) for word in ("", *words)}
    flags = {key for key in RECORDED if key.startswith("$") and " -" in key}
    long_forms = {key.replace(" -o", " --output").replace(" -j", " --jobs") for key in used}
    assert {key for key in flags - used - long_forms if not key.endswith((" -o", " -j"))} == set()


def test_the_program_uses_every_name_and_keyword():
    words = set()
    for script in ("program.py", "plugin/third_party.py"):
        for node in ast.walk(ast.parse((HERE / script).read_text(encoding="utf-8"))):
            words |= {getattr(node, part, None) for part in ("id", "attr", "arg", "value")}
    wanted = set()
    for key, facts in RECORDED.items():
        if key.startswith("rastrum"):
            wanted |= {
                key.rpartition(".")[2],
                *(name for name, kind, _ in facts.get("arguments") or () if "var" not in kind),
            }
    assert wanted - words == set()


ARGUMENTS = [["a", "positional_or_keyword", interface.REQUIRED], ["b", "positional_or_keyword", "1"]]


@pytest.mark.parametrize(
    ("fact", "old", "compatible", "broken"),
    [
        ("arguments", ARGUMENTS, [*ARGUMENTS, ["c", "keyword_only", "2"]], ARGUMENTS[:1]),
        ("arguments", ARGUMENTS, ARGUMENTS, ARGUMENTS[::-1]),
        ("arguments", ARGUMENTS[:1], ARGUMENTS, [ARGUMENTS[0], ["b", "keyword_only", interface.REQUIRED]]),
        ("arguments", ARGUMENTS, ARGUMENTS, [ARGUMENTS[0], ["b", "positional_or_keyword", "2"]]),
        ("arguments", None, None, []),
        ("items", ["a", "b"], ["a", "c", "b"], ["b", "a"]),
        ("required", ["-o"], [], ["-o", "--as"]),
        ("choices", ["page"], ["page", "alto"], ["alto"]),
        ("low", 1, 0, 2),
        ("high", None, None, 5),
        ("default", "'page'", "'page'", "'alto'"),
    ],
)
def test_the_table_tells_an_addition_from_a_break(fact, old, compatible, broken):
    before = {"name": {fact: old}}
    assert interface.breaks(before, {"name": {fact: compatible}, "new": {}}) == []
    assert len(interface.breaks(before, {"name": {fact: broken}})) == len(interface.breaks(before, {})) == 1
