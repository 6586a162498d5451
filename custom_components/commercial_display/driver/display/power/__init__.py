"""Every fact about whether a display is on, behind one face: `Power`.

`states` holds the facts, and only its events change them. `monitor` asks the display,
and turns each reply or silence into an event. `start_up` and `shut_down` see a start
and a stop through, and `warm_up` repeats commands to a display that has just come up.
"""

from .power import Power
from .start_up import Step
from .states import Dropout
from .warm_up import WarmUp

__all__ = ["Dropout", "Power", "Step", "WarmUp"]
