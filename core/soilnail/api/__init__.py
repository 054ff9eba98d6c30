"""The public functions. Their narrow signatures leave the engine free to change behind them.

`section` has those for one cross-section. `corridor` runs a road, with `inputs` saving the frames
that it is given and `result` reading the layers back.
"""
