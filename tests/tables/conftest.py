from dataclasses import replace

import cv2
import numpy as np
import pytest

from rastrum.collection import Collection
from rastrum.formats.pages import write_page
from rastrum.settings import Settings


@pytest.fixture
def open_pages(open_window, tmp_path):
    """A function that opens the window on pages, with scans of their texts, and takes up the table tool."""

    def open_them(*pages):
        for number, page in enumerate(pages):
            scan = np.full((page.height, page.width), 235, np.uint8)
            for line in page.lines:
                cv2.putText(scan, line.text or "word", np.int32(line.baseline[0]), cv2.FONT_HERSHEY_SIMPLEX, 0.7, 40, 2)
            cv2.imwrite(str(tmp_path / f"{number}.png"), scan)
            write_page(replace(page, image_name=f"{number}.png"), tmp_path / f"{number}.xml")
        with Collection.open(tmp_path) as collection:
            collection.save_settings(Settings(ink="otsu", lines="overlap-strips"))
        app = open_window(tmp_path)
        app.wait(lambda: app.document)
        app.canvas.setFocus()
        app.key("G")
        app.panel = app.window.workspaces.active.tables.sheet_panel
        return app

    return open_them
