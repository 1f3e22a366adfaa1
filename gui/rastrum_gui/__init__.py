"""Rastrum's window. It calls the engine off the UI thread and computes nothing itself."""
