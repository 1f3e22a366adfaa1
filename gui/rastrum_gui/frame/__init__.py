"""The main window, with the menus, page list and panels that every workspace shares."""
