"""The topic Lines of the Teach workspace: paint lines, and tune the detector to the collection."""
