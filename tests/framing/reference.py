"""Each wire format as its guide describes it, sharing no code with the driver."""

BENQ_BINARY = {0x20: 15, 0xE0: 9, 0xE1: 9}
LUMIEN_BINARY = {0x47: 15}
ACCEPTED = bytes.fromhex("34 30 31 2B 0D")
REFUSED = bytes.fromhex("34 30 31 2D 0D")


def xor(data):
    total = 0
    for byte in data:
        total ^= byte
    return total


def ddff_reply(display_id, code, data, *, stated=None, sum_stated=True):
    """A wrong length is `stated`. The checksum covers that or the true length."""
    true = len(code) + 1 + len(data) + 1
    stated = true if stated is None else stated
    body = [*code, display_id, *data]
    check = xor([stated if sum_stated else true, *body])
    return bytes([0xAB, 0xAB, 0, stated, *body, check, 0xCD, 0xCD])


def read_ddff_request(frame):
    assert frame[:2] == b"\xdd\xff"
    assert frame[-2:] == b"\xbb\xcc"
    assert frame[2] * 256 + frame[3] == len(frame[4:-2])
    assert frame[-3] == xor(frame[2:-3])
    return frame[8], frame[4:8], frame[9:-3]


def hex_line(frame, separator=" ", prefix=b""):
    return prefix + separator.join(f"{byte:02X}" for byte in frame).encode() + b"\r"


def read_hex_request(line):
    assert line.endswith(b"\r\n\n")
    pairs = line[:-3].split(b" ")
    assert all(len(p) == 2 and set(p) <= set(b"0123456789ABCDEF") for p in pairs)
    return read_ddff_request(bytes(int(pair, 16) for pair in pairs))


def a6_reply(display_id, code, data):
    rest = [0x01, *code, *data]
    body = [0x21, display_id, 0x00, 0x00, len(rest) + 1, *rest]
    return bytes([*body, xor(body)])


def read_a6_request(frame):
    header, display_id, category, code_0, code_1, length, control = frame[:7]
    assert (header, category, code_0, code_1, control) == (0xA6, 0, 0, 0, 1)
    assert length == len(frame[8:-1]) + 3
    assert frame[-1] == xor(frame[:-1])
    return display_id, frame[7:8], frame[8:-1]


def mdc_reply(display_id, code, data, kind=b"A"):
    body = [0xFF, display_id, len(data) + 2, *kind, *code, *data]
    return bytes([0xAA, *body, sum(body) & 0xFF])


def read_mdc_request(frame):
    assert (frame[0], frame[3]) == (0xAA, len(frame[4:-1]))
    assert frame[-1] == sum(frame[1:-1]) & 0xFF
    return frame[2], frame[1:2], frame[4:-1]


def sicp_reply(display_id, code, data, group=1):
    body = [len(data) + 5, display_id, group, *code, *data]
    return bytes([*body, xor(body)])


def sicp_frames_in(stream):
    """Yield the start and end of all that has the size and checksum of a frame."""
    for start, size in enumerate(stream):
        frame = stream[start : start + size]
        if 5 <= size <= 0x29 and len(frame) == size and not xor(frame):
            yield start, start + size


def read_sicp_request(frame):
    assert (frame[0], frame[2], frame[-1]) == (len(frame), 0, xor(frame[:-1]))
    return frame[1], frame[3:4], frame[4:-1]


def benq_reply(code, value):
    body = b"01r" + code + value
    return bytes([0x30 + 1 + len(body)]) + body + b"\r"


def read_benq_request(frame):
    assert frame[0] == 0x30 + len(frame[:-1])
    assert (frame[1:3], frame[-1]) == (b"01", 0x0D)
    return {0x73: "set", 0x67: "get"}[frame[3]], frame[4:5], frame[5:-1]


def viewsonic_reply(display_id, code, value):
    """A value of more than three characters makes a long reply, padded with NUL."""
    body = b"%02dr" % display_id + code + value
    return (b"8" + body if len(value) == 3 else (b"2" + body).ljust(32, b"\0")) + b"\r"


def read_viewsonic_request(frame):
    assert (len(frame), frame[:1], frame[-1]) == (9, b"8", 0x0D)
    return int(frame[1:3]), frame[3:4], frame[4:5], frame[5:8]


def lumien_reply(code, value):
    return bytes([0x3A, 0x30, 0x31, 0x72, *code, *value, 0x0D])


def read_lumien_request(frame):
    assert (frame[:3], frame[-1]) == (b"\x3a\x30\x31", 0x0D)
    return {0x53: "set", 0x47: "get"}[frame[3]], frame[4:5], frame[5:-1]


def lg_reply(display_id, letter, data, result=b"OK"):
    return b"%b %02x %b%bx" % (letter, display_id, result, data.hex().encode())


def read_lg_request(frame):
    assert frame[-1] == 0x0D
    assert frame == frame.lower()
    letters, set_id, *data = frame[:-1].split(b" ")
    assert len(set_id) >= 2
    assert all(len(byte) == 2 for byte in data)
    return int(set_id, 16), letters, bytes(int(byte, 16) for byte in data)


def nec_frame(text, to=0x30, sender=0x30):
    """Frame a type letter, a space and a message. A display's address is 40 + ID."""
    kind, message = text.encode().split(b" ", 1)
    length = f"{len(message) + 2:02X}".encode()
    body = [0x30, to, sender, *kind, *length, 0x02, *message, 0x03]
    return bytes([0x01, *body, xor(body), 0x0D])


def nec_request(text, display_id=1):
    return nec_frame(text, to=0x40 + display_id)


def nec_reply(text, display_id=1):
    return nec_frame(text, sender=0x40 + display_id)
