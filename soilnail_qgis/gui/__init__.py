"""The dock panel, the section viewer and their dialogs."""
