"""The concrete grillage on loose fill: its actions, members and toe footing. See `sizing`."""
