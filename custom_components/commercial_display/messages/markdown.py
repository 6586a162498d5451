"""Keeps text as text in dialogs, which render Markdown."""

import re

_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")


def literal(text: str) -> str:
    """Escape everything that could become a link, an image or a tag."""
    return _PUNCTUATION.sub(r"\\\g<0>", " ".join(text.split()))
