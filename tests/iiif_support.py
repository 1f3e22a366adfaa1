"""A library's IIIF server on loopback, with faults to order."""

import contextlib
import io
import json
import re
import threading
import time
from collections import defaultdict
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from PIL import Image

from support import SAMPLES

PAGE = Image.open(SAMPLES / "01-plain.jpg").convert("L").crop((60, 100, 760, 500))
LABELS = ("Cover", "f. 1r", "f. 1v")


def jpeg(size=PAGE.size):
    file = io.BytesIO()
    PAGE.resize(size).save(file, "JPEG")
    return file.getvalue()


def answer(status=200, body=b"", length=True, **headers):
    """Return a function that answers a request. `length` is whether to declare it, or a false one."""

    def send(request):
        request.send_response(status)
        if length:
            request.send_header("Content-Length", len(body) if length is True else length)
        for name, value in headers.items():
            request.send_header(name.replace("_", "-"), value)
        request.end_headers()
        request.wfile.write(body)

    return send


class LibraryServer:
    def __init__(self):
        self.requests, self.times = [], []
        self.files = {}  # by path
        self.faults = defaultdict(list)  # by how a path starts; each answers one request
        self.info = {"width": PAGE.width, "height": PAGE.height}
        self.sizes = r"full|max|\d+,"  # those that the image service gives
        library = self

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self):
                library.requests.append(self.path)
                library.times.append(time.monotonic())
                with contextlib.suppress(OSError):
                    library.answer_to(self.path)(self)

            def log_message(self, *_):
                pass

        self._server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.address = f"http://127.0.0.1:{self._server.server_port}"
        threading.Thread(target=self._server.serve_forever, args=(0.01,), daemon=True).start()

    def close(self):
        self._server.shutdown()
        self._server.server_close()

    @property
    def image_requests(self):
        return [path for path in self.requests if path.endswith(".jpg")]

    def answer_to(self, path):
        if faults := next((each for start, each in self.faults.items() if each and path.startswith(start)), None):
            return faults.pop(0)
        if path in self.files:
            return answer(body=self.files[path])
        if path.endswith("/info.json"):
            return answer(body=json.dumps(self.info).encode())
        if size := re.fullmatch(rf"/image/\d+/full/({self.sizes})/0/default.jpg", path):
            width = int(size[1].partition(",")[0]) if "," in size[1] else PAGE.width
            return answer(body=jpeg((width, round(width * PAGE.height / PAGE.width))))
        return answer(404)

    def publish(self, manifest):
        self.files["/manifest"] = json.dumps(manifest).encode()
        return f"{self.address}/manifest"


def manifest(address, version=3, labels=LABELS, level=1, **more):
    canvases = [canvas(address, version, number, label, level) for number, label in enumerate(labels, 1)]
    if version == 2:
        return {
            "@id": f"{address}/manifest",
            "@type": "sc:Manifest",
            "label": [{"@value": "Stundenbuch", "@language": "de"}, {"@value": "Book of hours", "@language": "en"}],
            "attribution": "<p>Town library &amp; archive</p>",
            "license": f"{address}/terms",
            "sequences": [{"canvases": canvases}],
        } | more
    return {
        "id": f"{address}/manifest",
        "type": "Manifest",
        "label": {"de": ["Stundenbuch"], "en": ["Book of hours"]},
        "requiredStatement": {"label": {"en": ["Attribution"]}, "value": {"en": ["<b>Town library &amp; archive</b>"]}},
        "rights": f"{address}/terms",
        "items": canvases,
    } | more


def canvas(address, version, number, label, level=1):
    size, image = {"width": PAGE.width, "height": PAGE.height}, f"{address}/image/{number}"
    small = {"width": 70, "height": 40}
    if version == 2:
        service = {"@id": image, "profile": f"http://iiif.io/api/image/2/level{level}.json"}
        resource = {"@id": f"{image}/full/70,/0/default.jpg", "@type": "dctypes:Image", "service": service} | small
        painting = {"motivation": "sc:painting", "resource": resource}
        return {"@id": f"{address}/canvas/{number}", "label": label, "images": [painting]} | size
    service = {"id": image, "type": "ImageService3", "profile": f"level{level}"}
    body = {"id": f"{image}/full/70,/0/default.jpg", "type": "Image", "service": [service]} | small
    items = [{"type": "AnnotationPage", "items": [{"motivation": "painting", "body": body}]}]
    return {"id": f"{address}/canvas/{number}", "label": {"none": [label]}, "items": items} | size
