"""Reads commands and codes as a display's manual prints them.

A binary protocol is printed in hex. A text protocol is printed in hex or as its
characters, and its commands have a type letter that says whether they set or get.
A protocol that spells its bytes in hex text has a notation that its framing knows.
"""

import re

from ..driver.errors import InvalidInputError
from ..driver.framing import Framing, Request, SpelledFraming, TextFraming
from ..driver.table import SOURCE, VOLUME, Series
from . import typed

LONGEST_COMMAND = 240
"""With its overhead, this many bytes still fit a one-byte length in every framing."""
LONGEST_SOURCE_CODE = 4
"""No source command takes more, and no frame fits into so few bytes."""
_TEXT_SOURCE_CODE = re.compile(rb"[0-9A-F]{3}")
_HEX_SUFFIX = re.compile(r"(?<=[0-9a-f]{2})h\b", re.IGNORECASE)
_CHARACTERS = re.compile(r"(?!0[xX])[0-9A-Za-z+-]{3,5}")
_ONE_CHARACTER = re.compile(r"[!-~]")


def command(series: Series, display_id: int, code: object, data: object) -> Request:
    """Read a command and its data, which may be empty."""
    framing = series.framing
    if isinstance(framing, TextFraming):
        return _text_command(series, framing, display_id, code, data)
    if isinstance(framing, SpelledFraming):
        return _spelled_command(framing, display_id, code, data)
    # Manuals differ in where the command ends and the data starts, so join them.
    head, tail = _hex(code), b"" if data == "" else _hex(data)
    if head is None or tail is None or len(body := head + tail) < framing.code_size:
        raise InvalidInputError("invalid_command", example=_example(series))
    if len(body) > LONGEST_COMMAND:
        raise InvalidInputError("raw_too_long", maximum=LONGEST_COMMAND)
    _refuse_frame(framing, body)
    size = framing.code_size
    return Request(display_id, body[:size], body[size:], unlisted=True)


def source_code(series: Series, text: str) -> bytes:
    """Read the data of the source command, which must be nothing but that."""
    framing = series.framing
    if len(text) > LONGEST_COMMAND:
        text = ""
    if isinstance(framing, TextFraming):
        code = (_text_value(text) or b"").upper()
        if not _TEXT_SOURCE_CODE.fullmatch(code):
            raise InvalidInputError("invalid_text_source_code")
        return code
    code = _hex(text) or b""
    select = bytes.fromhex(str(series.settings[SOURCE].write))
    code = code and code.rjust(series.choice(SOURCE).wire.size, b"\0")
    if not (1 <= len(code) <= LONGEST_SOURCE_CODE and framing.fits(select, code)):
        raise InvalidInputError("invalid_source_code")
    has_command = len(code) > 1 and code[0] == select[0]
    has_end = framing.request_end and framing.request_end in code
    if has_command or has_end or framing.holds_request(code):
        raise InvalidInputError("source_code_holds_frame")
    return code


def source_code_text(series: Series, code: bytes) -> str:
    """Write a source's code as its manual does."""
    is_text = isinstance(series.framing, TextFraming)
    return code.decode() if is_text else code.hex(" ").upper()


def _spelled_command(
    framing: SpelledFraming, display_id: int, text: object, data: object
) -> Request:
    value = b"" if data == "" else _hex(data)
    if value is not None and len(value) > LONGEST_COMMAND:
        raise InvalidInputError("raw_too_long", maximum=LONGEST_COMMAND)
    printed = text if isinstance(text, str) and len(text) <= LONGEST_COMMAND else ""
    request = None if value is None else framing.from_manual(display_id, printed, value)
    if request is None:
        code, example = framing.example
        raise InvalidInputError("invalid_spelled_command", command=code, data=example)
    return request


def _text_command(
    series: Series, framing: TextFraming, display_id: int, text: object, data: object
) -> Request:
    letter, code = _type_and_code(framing, text)
    if code is None or code in b"\r\n":
        raise InvalidInputError("invalid_text_command", example=_example(series))
    if data == "":
        value: bytes | None = b""
    else:
        value = _hex(data) if code in framing.binary else _text_value(data)
    if value is None or not framing.fits(code, value):
        raise InvalidInputError("invalid_text_data")
    _refuse_frame(framing, code + value)
    if letter is None:
        # A setter with no data would be sent with 000, which is seldom what is meant.
        query = not value and code not in _one_offs(series)
        return Request(display_id, code, value, query, unlisted=True)
    prefix, query = framing.types[letter]
    return Request(display_id, prefix + code, value, query, unlisted=True)


def _type_and_code(
    framing: TextFraming, text: object
) -> tuple[str | None, bytes | None]:
    """Read "6C", "l", "g 6C", "gl" or "67 6C"."""
    if not isinstance(text, str):
        return None, None
    letter, rest = None, text.strip()
    if len(rest) > 1 and (letter := _type_letter(framing, rest[0])):
        rest = rest[1:].strip()
    code = rest.encode() if _ONE_CHARACTER.fullmatch(rest) else _hex(rest)
    if code and len(code) == 2 and letter is None and chr(code[0]) in framing.types:
        letter, code = chr(code[0]), code[1:]
    return letter, code if code and len(code) == 1 else None


def _type_letter(framing: TextFraming, letter: str) -> str | None:
    """Return a type letter. Manuals mix up the case of those for set and get."""
    spellings = (letter, letter.swapcase())
    return next((each for each in spellings if each in framing.types), None)


def _one_offs(series: Series) -> set[bytes]:
    """Return the codes of the commands that take no data."""
    commands = (*series.buttons.values(), *series.reset_commands)
    return {bytes.fromhex(each) for each in commands}


def _text_value(value: object) -> bytes | None:
    """Read "050" or "30 35 30"."""
    if isinstance(value, str) and _CHARACTERS.fullmatch(text := value.strip()):
        return text.encode()
    return _hex(value)


def _hex(value: object) -> bytes | None:
    """Read hex as `typed` does, and also with the suffix that manuals use: 21h."""
    try:
        return typed.hex_bytes(
            _HEX_SUFFIX.sub("", value) if isinstance(value, str) else value
        )
    except InvalidInputError as err:
        if err.key == "raw_too_long":
            raise InvalidInputError("raw_too_long", maximum=LONGEST_COMMAND) from None
        return None


def _refuse_frame(framing: Framing, body: bytes) -> None:
    if framing.holds_request(body):
        raise InvalidInputError("command_holds_frame")


def _example(series: Series) -> str:
    """Return a harmless command of this series."""
    return str(series.settings[VOLUME].read)
