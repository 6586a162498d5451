"""What Assist can do with a display beyond its built-in sentences.

Hearing: `updater` reads the house into a `vocabulary` whenever it changes, `sentences`
and `names` turn that into custom sentences, and `files` keeps them where Assist looks.

Acting: an intent from `handlers` finds its displays with `targets`, runs on each as a
`request`, and speaks through `answers`.
"""

from .updater import async_line_loaded, async_line_removed, async_start

__all__ = ["async_line_loaded", "async_line_removed", "async_start"]
