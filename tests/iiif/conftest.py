import pytest

from iiif_support import LibraryServer
from rastrum.formats.iiif import web


@pytest.fixture
def library(monkeypatch):
    monkeypatch.setenv("no_proxy", "*")
    monkeypatch.setattr(web, "PAUSE", 0)
    monkeypatch.setattr(web, "RETRY_WAITS", (0, 0, 0))
    server = LibraryServer()
    yield server
    server.close()
