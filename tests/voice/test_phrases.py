"""The languages agree."""

from string import Formatter

from custom_components.commercial_display.voice.phrases import LANGUAGES


def test_every_language_has_every_reply_with_the_same_placeholders():
    english, *others = (
        {
            key: {part[1] for part in Formatter().parse(reply)} - {None}
            for key, reply in phrases.replies.items()
        }
        for phrases in LANGUAGES.values()
    )

    assert others == [english] * (len(LANGUAGES) - 1)
