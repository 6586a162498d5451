"""Samsung's picture modes and aspect ratios, which differ for PC and video signals."""

from __future__ import annotations

from .base import Display
from .values import Choice, words

VIDEO_MODES = words("dynamic standard movie custom natural video_calibration").codes
PC_MODES = {
    "entertain": 0x10,
    "internet": 0x11,
    "text": 0x12,
    "pc_custom": 0x13,
    "advertisement": 0x14,
    "information": 0x15,
    "calibration": 0x16,
}
SIGNAGE_MODES = {
    "shop_video": 0x20,
    "shop_text": 0x21,
    "office_video": 0x22,
    "office_text": 0x23,
    "terminal_video": 0x24,
    "terminal_text": 0x25,
    "video_wall_video": 0x26,
    "video_wall_text": 0x27,
}
PICTURE_MODES = Choice(
    {**VIDEO_MODES, **PC_MODES, **SIGNAGE_MODES, "hdr_plus": 0x30, "off": 0x50}
)
PC_INPUTS = ("VGA", "DVI", "DisplayPort", "DisplayPort 2", "DisplayPort 3")
PC_ASPECTS = {
    "pc_16_9": 0x10,
    "pc_4_3": 0x18,
    "pc_original": 0x20,
    "pc_21_9": 0x21,
    "pc_custom": 0x22,
}
VIDEO_ASPECTS = {
    "auto_wide": 0x00,
    "16_9": 0x01,
    "zoom": 0x04,
    "zoom_1": 0x05,
    "zoom_2": 0x06,
    "fit": 0x09,
    "4_3": 0x0B,
    "wide_fit": 0x0C,
    "custom": 0x0D,
    "smart_view_1": 0x0E,
    "smart_view_2": 0x0F,
    "wide_zoom": 0x31,
    "21_9": 0x32,
}
ASPECTS = Choice(PC_ASPECTS | VIDEO_ASPECTS)


def check_aspect(display: Display, aspect: str) -> None:
    """Refuse an aspect ratio that the display can't take now."""
    if display.state["wall_enabled"]:
        raise ValueError("The wall is on")
    has_pc_signal = display.state["aspect_ratio"] in PC_ASPECTS
    if display.faults.aspect_follows_signal and has_pc_signal != (aspect in PC_ASPECTS):
        raise ValueError("That aspect is for the other kind of signal")


def check_picture_mode(display: Display, mode: str) -> None:
    """Refuse a picture mode that this model lacks, or that this input doesn't take."""
    faults = display.faults
    if faults.signage_picture_modes and mode not in (*SIGNAGE_MODES, "calibration"):
        raise ValueError("This model doesn't have that mode")
    has_pc_signal = faults.signal_source_codes or display.state["source"] in PC_INPUTS
    other_kind = VIDEO_MODES if has_pc_signal else PC_MODES
    if faults.picture_mode_follows_signal and mode in other_kind:
        raise ValueError("That mode is for the other kind of signal")
