"""The Teach workspace: mark a little, see what was learned, and mark where it is still wrong."""
