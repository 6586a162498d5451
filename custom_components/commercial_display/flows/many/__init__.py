"""The dialog that adds many network displays at once.

`steps` has its forms. `search` takes the hosts that were entered, leaves out those that
are set up, and looks at the rest. `summary` puts the outcome into words.
"""

from .steps import STEP_MANY, ManySteps

__all__ = ["STEP_MANY", "ManySteps"]
