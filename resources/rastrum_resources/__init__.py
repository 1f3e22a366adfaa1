"""The files that ship with Rastrum: models with their cards, icons and report templates."""

from pathlib import Path

__all__ = ["resource_path"]


def resource_path(*parts: str) -> Path:
    """Return the path of a shipped file, as in `resource_path("models", "lines.safetensors")`."""
    return Path(__file__).parent.joinpath(*parts)
