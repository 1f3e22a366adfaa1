"""Servers that are busy, broken or slow."""

import gzip
import threading
import time
from email.utils import formatdate

import pytest

from iiif_support import answer, jpeg, manifest
from rastrum.errors import Cancelled
from rastrum.formats.iiif import fetch_manifest, fetching, web
from rastrum.progress import Progress


@pytest.fixture
def fetch(library, tmp_path):
    def run(labels="abc", **options):
        return fetch_manifest(library.publish(manifest(library.address, labels=labels)), tmp_path, **options)

    return run


@pytest.mark.parametrize("fault", [answer(500), answer(body=jpeg()[:999], length=99_999), lambda request: None])
def test_a_passing_fault_is_tried_again(fault, library, fetch):
    library.faults["/image/2/"] += [fault] * 3
    fetched = fetch()
    assert [path.read_bytes() for path in fetched.scans] == [jpeg()] * 3


@pytest.mark.parametrize("as_date", [False, True])
def test_retry_after_is_honoured(as_date, library, fetch):
    def busy(request):
        answer(429, Retry_After=formatdate(time.time() + 2, usegmt=True) if as_date else 1)(request)

    library.faults["/image/1/"].append(busy)
    assert len(fetch("a").scans) == 1
    assert library.times[2] - library.times[1] >= 1


def test_a_server_that_asks_for_an_hour_is_left_alone(library, fetch):
    library.faults["/image/"].append(answer(503, Retry_After=3600))
    first, rest = fetch().failed
    assert "wait 60 minutes" in first.cause and "2 more were not asked for" in rest.cause
    assert len(library.image_requests) == 1


def test_a_server_that_is_down_is_not_asked_for_every_page(library, fetch):
    library.faults["/image/"] += [answer(503)] * 99
    assert len(fetch("abcdefgh").failed) == 4
    assert len(library.image_requests) == 12


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        (answer(403), "may need a login"),
        (answer(body=b"<html>Are you a robot?</html>"), "no image"),
        (answer(body=jpeg()[:5000], length=False), "truncated"),
        (answer(length=10**12), "larger than 0.2 MB"),
        (answer(body=bytes(300_000), length=False), "larger than 0.2 MB"),
        (answer(body=gzip.compress(bytes(300_000)), Content_Encoding="gzip"), "larger than 0.2 MB"),
        (answer(body=gzip.compress(gzip.compress(jpeg())), Content_Encoding="gzip, gzip"), "packed"),
        (answer(302, Location="/image/2/again"), "more than 5 times"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_page_is_named_and_fetched_next_time(fault, cause, library, fetch, monkeypatch):
    monkeypatch.setattr(fetching, "MAX_IMAGE_BYTES", 200_000)
    library.faults["/image/2/"] += [fault] * 99
    fetched = fetch()
    (error,) = fetched.failed
    assert "page 2 (b)" in error.cause and cause in error.cause
    assert {path.name for path in fetched.folder.iterdir()} == {".rastrum", "0001 a.jpg", "0003 c.jpg", "CREDIT.txt"}
    library.faults.clear()
    assert fetch().downloaded == 1


def test_a_redirect_is_followed(library, fetch):
    library.faults["/image/1/"].append(answer(301, Location="/image/7/full/max/0/default.jpg"))
    assert fetch("a").scans[0].read_bytes() == jpeg()


@pytest.mark.parametrize("by_redirect", [False, True])
@pytest.mark.parametrize("scheme", ["file", "ftp"])
def test_only_http_is_followed(scheme, by_redirect, library, tmp_path):
    (tmp_path / "private.jpg").write_bytes(jpeg())
    target = (tmp_path / "private.jpg").as_uri() if scheme == "file" else library.address.replace("http", "ftp")
    library.faults["/away"].append(answer(302, Location=target))
    content = manifest(library.address, labels="a")
    content["items"][0]["items"][0]["items"][0]["body"] = {"id": f"{library.address}/away" if by_redirect else target}
    fetched = fetch_manifest(library.publish(content), tmp_path)
    assert not fetched.scans and "not http or https" in fetched.failed[0].cause


def test_a_silent_server_is_given_up(library, fetch, monkeypatch):
    monkeypatch.setattr(web, "SILENCE_SECONDS", 1)
    monkeypatch.setattr(web, "RETRY_WAITS", ())
    library.faults["/image/1/"].append(lambda request: request.rfile.read())
    assert "does not answer" in fetch("a").failed[0].cause


@pytest.mark.parametrize("waits_for", ["an answer", "its turn"])
def test_cancelling_does_not_wait_and_the_next_call_goes_on(waits_for, library, fetch):
    cancel, released = threading.Event(), threading.Event()

    def stall(request):
        threading.Timer(0.2, cancel.set).start()
        released.wait() if waits_for == "an answer" else answer(429, Retry_After=500)(request)

    library.faults["/image/2/"].append(stall)
    with pytest.raises(Cancelled):
        fetch(progress=Progress(is_cancelled=cancel.is_set))
    released.set()
    assert fetch().downloaded == 2


def test_a_password_in_the_address_is_not_stored(library, tmp_path):
    address = library.publish(manifest(library.address, labels="") | {"items": [{}]}).replace("//", "//me:secret@")
    fetched = fetch_manifest(address, tmp_path)
    assert "secret" not in (fetched.folder / "CREDIT.txt").read_text() + str(fetched.failed[0])
