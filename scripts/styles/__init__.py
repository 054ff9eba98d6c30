"""The source of the layer styles. `make styles` turns it into QML."""
