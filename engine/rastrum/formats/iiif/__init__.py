"""IIIF, the way that libraries publish scans. A manifest is fetched into a folder, which is then a collection."""

from rastrum.formats.iiif.fetching import FetchedManifest, fetch_manifest, is_manifest
from rastrum.formats.iiif.selection import PageSelection

__all__ = ["FetchedManifest", "PageSelection", "fetch_manifest", "is_manifest"]
