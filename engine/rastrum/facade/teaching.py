"""What Teach needs: paint, marked cuts and the models that learn from them."""

from rastrum.collection import Labelled, labelled_pages
from rastrum.collection.labelled import left_out_note
from rastrum.collection.triage import awaits_review, is_untouched, is_whole
from rastrum.cuts._shared.network import COLUMNS, ROWS, WINDOW, CutNetwork, input_picture, load_cut_network
from rastrum.cuts.hybrid import Hybrid
from rastrum.evaluation.cut_counts import HEADINGS, CutCounts
from rastrum.evaluation.text_counts import TextCounts
from rastrum.labels.cut_analysis import CutAnalysis, analyse_cuts, words_around
from rastrum.labels.marked_cuts import CutMarks, MarkedWord, marks_path, write_marked
from rastrum.labels.masks import COLOURS, export_mask, mask_path, read_mask, set_aside, write_mask
from rastrum.labels.page_ink import PageInk
from rastrum.labels.paint import Label, PaintChange, PaintPatch, brush, change_between, fill_components, fill_polygon
from rastrum.labels.paint_classes import BUILT_IN, name_class, read_classes
from rastrum.labels.painted_layout import lines_touched, new_regions, paint_line
from rastrum.labels.splits import with_only
from rastrum.labels.words import KINDS, LabelledWord, of_kind
from rastrum.models import Model
from rastrum.models.library import SUFFIX, Library, check_model, export_model
from rastrum.models.provenance import page_digest, provenance_of
from rastrum.settings import MODEL_METHODS
from rastrum.text._shared.features import FEATURES, MEANINGS, SHAPE, Features
from rastrum.text._shared.references import unpack_picture
from rastrum.text.knn import Knn
from rastrum.training.cuts.cards import training_facts
from rastrum.training.cuts.drafts import CutDraft, delete_draft, new_draft_path, read_drafts, write_draft
from rastrum.training.cuts.experiment import TrainedCutNetwork, score_by_kind, three_way
from rastrum.training.cuts.gathering import TrainingWords, describe_words
from rastrum.training.cuts.plan import MOST_RATE, CutTrainingPlan, format_layers, parse_layers
from rastrum.training.cuts.validation import Epoch
from rastrum.training.text.assessment import feature_importance, leave_pages_out
from rastrum.training.text.examples import LabelledInk, read_examples
from rastrum.training.text.fitting import TextPrediction, classify_page, fit_text_model
from rastrum.words._shared.strips import HEIGHT

__all__ = [
    "BUILT_IN",
    "COLOURS",
    "COLUMNS",
    "FEATURES",
    "HEADINGS",
    "HEIGHT",
    "KINDS",
    "MEANINGS",
    "MODEL_METHODS",
    "MOST_RATE",
    "ROWS",
    "SHAPE",
    "SUFFIX",
    "WINDOW",
    "CutAnalysis",
    "CutCounts",
    "CutDraft",
    "CutMarks",
    "CutNetwork",
    "CutTrainingPlan",
    "Epoch",
    "Features",
    "Hybrid",
    "Knn",
    "Label",
    "Labelled",
    "LabelledInk",
    "LabelledWord",
    "Library",
    "MarkedWord",
    "Model",
    "PageInk",
    "PaintChange",
    "PaintPatch",
    "TextCounts",
    "TextPrediction",
    "TrainedCutNetwork",
    "TrainingWords",
    "analyse_cuts",
    "awaits_review",
    "brush",
    "change_between",
    "check_model",
    "classify_page",
    "delete_draft",
    "describe_words",
    "export_mask",
    "export_model",
    "feature_importance",
    "fill_components",
    "fill_polygon",
    "fit_text_model",
    "format_layers",
    "input_picture",
    "is_untouched",
    "is_whole",
    "labelled_pages",
    "leave_pages_out",
    "left_out_note",
    "lines_touched",
    "load_cut_network",
    "marks_path",
    "mask_path",
    "name_class",
    "new_draft_path",
    "new_regions",
    "of_kind",
    "page_digest",
    "paint_line",
    "parse_layers",
    "provenance_of",
    "read_classes",
    "read_drafts",
    "read_examples",
    "read_mask",
    "score_by_kind",
    "set_aside",
    "three_way",
    "training_facts",
    "unpack_picture",
    "with_only",
    "words_around",
    "write_draft",
    "write_marked",
    "write_mask",
]
