"""The topic Text of the Teach workspace: paint some ink, and watch the rest follow."""
