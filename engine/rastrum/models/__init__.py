"""Model files, and the one way to load them. A collection's own models are in `library`."""

from rastrum.models.files import MODEL_STAGES, Model, ModelCard, read_card, read_model, write_model
from rastrum.models.loading import UnusableModel, load, shipped_model

__all__ = [
    "MODEL_STAGES",
    "Model",
    "ModelCard",
    "UnusableModel",
    "load",
    "read_card",
    "read_model",
    "shipped_model",
    "write_model",
]
