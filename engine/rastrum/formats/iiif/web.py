"""Downloading as a good guest: one request at a time, with pauses, and within limits."""

import re
import threading
import time
from concurrent.futures import Future, wait
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from typing import TYPE_CHECKING, Self

from rastrum.errors import FileError
from rastrum.progress import Progress
from rastrum.version import __version__

if TYPE_CHECKING:
    import httpx

PAUSE = 0.5  # seconds between requests; it doubles whenever a server asks us to slow down
LONGEST_PAUSE = 8
RETRY_WAITS = (1, 3, 9)  # seconds, where the server names none
LONGEST_WAIT = 600
SILENCE_SECONDS = 90  # a server may have to make a large image first
DOWNLOAD_SECONDS = 1200
MAX_REDIRECTS = 5

_PASSING_FAULTS = (408, 425, 429, 500, 502, 503, 504)
_CANCEL_CHECK_SECONDS = 0.1


class AddressError(FileError):
    """What cannot be had from an address. A path would lose one of its two slashes."""

    def __init__(self, address: str, cause: str) -> None:
        super().__init__(without_password(address), cause)

    def __str__(self) -> str:
        return f"{self.args[0]}: {self.cause}"


class DownloadRefused(Exception):
    """Asking again would not help. The cause is in words that follow a name."""


class ServerUnavailable(Exception):
    """Asking later may help."""

    def __init__(self, cause: str, retry_after: float | None = None, is_busy: bool = False) -> None:
        super().__init__(cause)
        self.retry_after, self.is_busy = retry_after, is_busy


def is_address(source: object) -> bool:
    return isinstance(source, str) and bool(re.match(r"[A-Za-z][A-Za-z0-9+.-]+://", source))


def without_password(address: str) -> str:
    return re.sub(r"(?<=://)[^/?#]*@", "", address, count=1)


class WebClient:
    """Use it in a `with` block."""

    def __init__(self) -> None:
        import httpx

        headers = {"User-Agent": f"Rastrum/{__version__}", "Accept-Encoding": "gzip"}
        self._client = httpx.Client(headers=headers, timeout=httpx.Timeout(SILENCE_SECONDS, connect=20))
        self._pause, self._not_before = PAUSE, 0.0
        self._is_closed = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._is_closed = True
        self._client.close()

    def get(self, address: str, limit: int, progress: Progress, accept: str = "*/*") -> bytes:
        """Return at most `limit` bytes, or raise `DownloadRefused` or `ServerUnavailable`."""
        waits = iter(RETRY_WAITS)
        while True:
            while (left := self._not_before - time.monotonic()) > 0:
                progress.check()
                time.sleep(min(left, _CANCEL_CHECK_SECONDS))
            delay = 0.0
            try:
                return self._cancellable(address, limit, accept, progress)
            except ServerUnavailable as fault:
                usual = next(waits, None)
                if fault.is_busy:
                    self._pause = min(2 * self._pause, LONGEST_PAUSE)
                delay = (usual or 0) if fault.retry_after is None else fault.retry_after
                if usual is None or delay > LONGEST_WAIT:
                    raise
                progress(0, f"{fault}; trying again in {delay:.0f} s")
            finally:
                self._not_before = time.monotonic() + max(delay, self._pause)

    def _cancellable(self, address: str, limit: int, accept: str, progress: Progress) -> bytes:
        """Download in another thread, as a socket that waits cannot be told to stop."""
        result: Future[bytes] = Future()

        def download() -> None:
            try:
                result.set_result(self._download(address, limit, accept))
            except Exception as error:
                result.set_exception(error)

        progress.check()
        threading.Thread(target=download, daemon=True).start()
        while not wait([result], _CANCEL_CHECK_SECONDS).done:
            progress.check()
        return result.result()

    def _download(self, address: str, limit: int, accept: str) -> bytes:
        import httpx

        try:
            request = self._client.build_request("GET", address, headers={"Accept": accept})
            for _ in range(MAX_REDIRECTS + 1):  # httpx itself would read a redirect's body, however long
                if request.url.scheme not in ("http", "https"):
                    raise DownloadRefused("leads to an address that is not http or https, and no other is followed")
                response = self._client.send(request, stream=True)
                try:
                    if response.next_request is None:
                        return self._body(response, limit)
                    request = response.next_request
                finally:
                    response.close()
        except (httpx.InvalidURL, httpx.UnsupportedProtocol, httpx.LocalProtocolError, ValueError) as error:
            raise DownloadRefused("leads to an address that is not valid") from error
        except httpx.TimeoutException as error:
            raise ServerUnavailable("the server does not answer") from error
        except httpx.ConnectError as error:
            raise ServerUnavailable(f"the server cannot be reached ({error})") from error
        except httpx.HTTPError as error:
            raise ServerUnavailable(f"the download broke off ({error})") from error
        raise DownloadRefused(f"is redirected more than {MAX_REDIRECTS} times")

    def _body(self, response: "httpx.Response", limit: int) -> bytes:
        _check_status(response)
        too_large = DownloadRefused(f"is larger than {limit / 1e6:g} MB, the limit for this download")
        if int(response.headers.get("Content-Length", "0").partition(",")[0]) > limit:
            raise too_large
        if response.headers.get("Content-Encoding", "").lower() not in ("", "identity", "gzip", "deflate"):
            raise DownloadRefused("is packed in a way that was not asked for")  # which could unpack without bounds
        body, deadline = bytearray(), time.monotonic() + DOWNLOAD_SECONDS
        for chunk in response.iter_bytes():
            body += chunk
            if len(body) > limit:
                raise too_large
            if self._is_closed or time.monotonic() > deadline:
                raise ServerUnavailable("the server is too slow")
        return bytes(body)


def _check_status(response: "httpx.Response") -> None:
    from httpx import codes

    status = response.status_code
    answer = f"the server answers {status} {codes.get_reason_phrase(status)}".strip()
    if status in _PASSING_FAULTS:
        retry_after = _retry_after(response.headers.get("Retry-After", ""), response.headers.get("Date", ""))
        if retry_after and retry_after > LONGEST_WAIT:
            answer += f", and asks to wait {retry_after / 60:,.0f} minutes"
        raise ServerUnavailable(answer, retry_after, is_busy=status == 429)
    if status != 200:
        raise DownloadRefused(answer + ("; it may need a login" if status in (401, 403) else ""))


def _retry_after(value: str, server_time: str) -> float | None:
    """It is given in seconds or as a date, which is by the server's clock."""
    if value.strip().isdecimal():
        return float(value)
    moment = _moment(value)
    return max(0, (moment - (_moment(server_time) or datetime.now(UTC))).total_seconds()) if moment else None


def _moment(text: str) -> datetime | None:
    try:
        moment = parsedate_to_datetime(text)
    except (ValueError, OverflowError):
        return None
    return moment if moment.tzinfo else moment.replace(tzinfo=UTC)
