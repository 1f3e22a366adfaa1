"""Windows's ways with files, played on any system."""

import errno
from pathlib import Path

import pytest

from rastrum import FileError, open_scans
from rastrum.formats import file_system
from rastrum.formats.atomic import write_atomically


@pytest.fixture(autouse=True)
def as_on_windows(monkeypatch):
    monkeypatch.setattr(file_system, "IS_WINDOWS", True)
    monkeypatch.setattr(file_system, "REPLACE_WAITS", (0, 0))


def refuse(monkeypatch, method, times):
    real, refusals = getattr(Path, method), iter(range(times))

    def refusing(*arguments, **options):
        if next(refusals, None) is not None:
            raise PermissionError(errno.EACCES, "Access is denied")
        return real(*arguments, **options)

    monkeypatch.setattr(Path, method, refusing)


def test_a_save_waits_for_a_virus_scanner_but_not_for_ever(monkeypatch, tmp_path):
    refuse(monkeypatch, "replace", 2)
    write_atomically(tmp_path / "a.xml", b"first")
    refuse(monkeypatch, "replace", 3)
    with pytest.raises(FileError, match=r"a\.xml: cannot be saved: Access is denied"):
        write_atomically(tmp_path / "a.xml", b"second")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"first"]


def test_a_folder_is_writable_only_if_a_file_can_be_made_there(monkeypatch, tmp_path):
    refuse(monkeypatch, "touch", 1)
    assert [file_system.can_write_in(tmp_path) for _ in range(2)] == [False, True]
    assert not file_system.can_write_in(tmp_path / "missing")
    assert list(tmp_path.iterdir()) == []


def test_a_long_path_is_not_called_missing(tmp_path):
    with pytest.raises(FileError, match="its path is too long"):
        open_scans(tmp_path / ("a" * 150) / ("b" * 150))
    with pytest.raises(FileError, match="does not exist"):
        open_scans(tmp_path / "a.jpg")
