import os

import pytest
from hypothesis import HealthCheck, settings

from support import REFERENCE

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=40, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def private_home(tmp_path_factory, monkeypatch):
    """Keep settings, logs and caches out of the real home folder."""
    home = tmp_path_factory.mktemp("home")
    for name in ("CONFIG", "DATA", "STATE", "CACHE"):
        monkeypatch.setenv(f"XDG_{name}_HOME", str(home / name.lower()))


@pytest.fixture(scope="session")
def reference():
    """The folder of real pages, schemas and independent scorers, which is not part of the repository."""
    if not (REFERENCE / "corpus").is_dir():
        pytest.skip(f"no reference corpus at {REFERENCE}; set RASTRUM_REFERENCE")
    return REFERENCE


@pytest.fixture
def open_window(qtbot):
    """A function that opens the window on a folder or file and returns its `gui_support.Driver`."""
    from gui_support import Driver

    drivers = []

    def open_one(*arguments, **options):
        drivers.append(Driver(*arguments, **options))
        return drivers[-1]

    yield open_one
    for driver in drivers:
        driver.close()
