import json
import zipfile

import pytest

from released.readings import FIXTURES


@pytest.fixture
def folder(tmp_path):
    """What a user stored with the released version, moved to another place."""
    with zipfile.ZipFile(FIXTURES) as archive:
        archive.extractall(tmp_path)
    return tmp_path


@pytest.fixture(scope="session")
def recorded():
    with zipfile.ZipFile(FIXTURES) as archive:
        return json.loads(archive.read("recorded.json"))
