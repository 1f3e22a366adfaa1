"""The actions that every workspace has, one module for each menu."""
