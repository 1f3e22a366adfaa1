"""The Compare workspace: contenders side by side on a page, and measured over the collection."""
