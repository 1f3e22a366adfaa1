"""A folder of scans with their PAGE or ALTO files, and what Rastrum stores beside them."""

from rastrum.collection.entry import Entry
from rastrum.collection.fitting import Fit
from rastrum.collection.folder import Collection, InUse
from rastrum.collection.history import Version
from rastrum.collection.labelled import Labelled, labelled_pages
from rastrum.collection.page_file import ChangedOnDisk, PageFile
from rastrum.collection.summaries import PageSummary, summarise

__all__ = [
    "ChangedOnDisk",
    "Collection",
    "Entry",
    "Fit",
    "InUse",
    "Labelled",
    "PageFile",
    "PageSummary",
    "Version",
    "labelled_pages",
    "summarise",
]
