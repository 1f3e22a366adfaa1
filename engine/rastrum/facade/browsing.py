"""What every part of the window needs: pages, collections, settings and the methods."""

from rastrum.batch.turning import segment_turned, turned_scan
from rastrum.collection import ChangedOnDisk, Collection, Entry, InUse, PageFile, PageSummary, Version, summarise
from rastrum.collection.changes import ChangeLog, Revision
from rastrum.collection.recovery import DamagedPage, examine
from rastrum.collection.results import check_fit, segmenting_milestone, store_change, store_lock, store_result
from rastrum.collection.reversal import Reversal
from rastrum.collection.search.matching import PageTranscript, SearchQuery, TextMatch
from rastrum.collection.search.pictures import MatchPicture, match_outlines, match_pictures
from rastrum.collection.search.replacing import MILESTONE, replace_matches
from rastrum.collection.search.results import SearchHit, SearchResults, replaceable, search_collection
from rastrum.collection.thumbnails import thumbnail_bytes
from rastrum.collection.triage import IMPORTED, SKIPPED, review_rank, should_segment, status_of
from rastrum.exports.choices import (
    DOCUMENT_SUFFIXES,
    KINDS,
    READERS_KINDS,
    TOOLS_KINDS,
    AlreadyExported,
    ExportChoices,
    pages_numbered,
)
from rastrum.formats.atomic import write_atomically
from rastrum.formats.file_system import can_write_in
from rastrum.formats.iiif import FetchedManifest, PageSelection, fetch_manifest, is_manifest
from rastrum.formats.iiif.folder import CREDIT
from rastrum.formats.iiif.web import is_address, without_password
from rastrum.formats.images import Scan
from rastrum.labels.splits import Split, read_splits
from rastrum.methods import PRESETS, STAGES, Layer, Method, Parameter, list_methods
from rastrum.methods.layers import Frames, Heatmap, Marks, Polylines, Profiles
from rastrum.methods.parameters import Value
from rastrum.models.library import StoredModel
from rastrum.notices import ThirdPartyNotice, third_party_notices
from rastrum.page import edits
from rastrum.page.edits.texts import spelling
from rastrum.page.edits.tree import find_all
from rastrum.page.geometry import as_array, as_polygon, box_outline, compose, invert, scaling, transform
from rastrum.page.page_notes import (
    editor_of,
    is_skipped,
    may_be_upside_down,
    remark_on,
    turn_of,
    turn_of_lines,
    was_read_another_way_up,
    with_remark,
    with_skip,
    with_turn,
)
from rastrum.page.review import is_doubtful, places_in_doubt
from rastrum.page.states import as_corrected, is_imported, is_locked, with_lock, without_approval
from rastrum.page.zones import INTERLINEAR_LINE, Zone, zone_of
from rastrum.sample_pages import copy_samples
from rastrum.settings import LEVELS, Settings, settings_using

__all__ = [
    "CREDIT",
    "DOCUMENT_SUFFIXES",
    "IMPORTED",
    "INTERLINEAR_LINE",
    "KINDS",
    "LEVELS",
    "MILESTONE",
    "PRESETS",
    "READERS_KINDS",
    "SKIPPED",
    "STAGES",
    "TOOLS_KINDS",
    "AlreadyExported",
    "ChangeLog",
    "ChangedOnDisk",
    "Collection",
    "DamagedPage",
    "Entry",
    "ExportChoices",
    "FetchedManifest",
    "Frames",
    "Heatmap",
    "InUse",
    "Layer",
    "Marks",
    "MatchPicture",
    "Method",
    "PageFile",
    "PageSelection",
    "PageSummary",
    "PageTranscript",
    "Parameter",
    "Polylines",
    "Profiles",
    "Reversal",
    "Revision",
    "Scan",
    "SearchHit",
    "SearchQuery",
    "SearchResults",
    "Settings",
    "Split",
    "StoredModel",
    "TextMatch",
    "ThirdPartyNotice",
    "Value",
    "Version",
    "Zone",
    "as_array",
    "as_corrected",
    "as_polygon",
    "box_outline",
    "can_write_in",
    "check_fit",
    "compose",
    "copy_samples",
    "editor_of",
    "edits",
    "examine",
    "fetch_manifest",
    "find_all",
    "invert",
    "is_address",
    "is_doubtful",
    "is_imported",
    "is_locked",
    "is_manifest",
    "is_skipped",
    "list_methods",
    "match_outlines",
    "match_pictures",
    "may_be_upside_down",
    "pages_numbered",
    "places_in_doubt",
    "read_splits",
    "remark_on",
    "replace_matches",
    "replaceable",
    "review_rank",
    "scaling",
    "search_collection",
    "segment_turned",
    "segmenting_milestone",
    "settings_using",
    "should_segment",
    "spelling",
    "status_of",
    "store_change",
    "store_lock",
    "store_result",
    "summarise",
    "third_party_notices",
    "thumbnail_bytes",
    "transform",
    "turn_of",
    "turn_of_lines",
    "turned_scan",
    "was_read_another_way_up",
    "with_lock",
    "with_remark",
    "with_skip",
    "with_turn",
    "without_approval",
    "without_password",
    "write_atomically",
    "zone_of",
]
