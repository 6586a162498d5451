"""Every fact about a display's input, behind one face: `Source`.

`names` knows which name each reported code has on this unit. `switch` changes the
source, sees whether the display follows, and tells `names` what that has shown.
`pages` and `playlists` switch to content that a built-in source shows.
"""

from .names import Code, same
from .source import Source

__all__ = ["Code", "Source", "same"]
