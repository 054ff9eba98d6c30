"""A nailed cut is built from the top down: dig a lift, nail and face it, and dig the next.

lifts.stages_of(section, basis)       each lift, dug and not yet nailed, as `verify` finds it
holding.held_in_stages(section, ...)  the same, and what any that fails asks of the layout
"""
