"""The ways in which a cable or a display can misbehave. All are off by default."""

from collections.abc import Callable
from dataclasses import dataclass, field, fields


@dataclass(slots=True)
class LineFaults:
    """Faults of an exchange: on a bus they hit every display, on a display only it.

    A count is used up one exchange at a time. A rate is a probability per exchange.
    """

    silent: bool = False
    drop_requests: int = 0
    drop_request_rate: float = 0.0
    drop_replies: int = 0
    drop_reply_rate: float = 0.0
    corrupt_replies: int = 0
    corrupt_rate: float = 0.0
    late_replies: int = 0
    late_rate: float = 0.0
    late_by: float = 2.0
    hold_replies: int = 0
    hold_rate: float = 0.0
    wrong_id_replies: int = 0
    wrong_id_rate: float = 0.0
    foreign_replies: int = 0
    foreign_rate: float = 0.0
    other_id: int = 99
    echo: bool = False
    echo_rate: float = 0.0
    reports: bool = False
    report_rate: float = 0.0
    stray_before: bytes = b""
    stray_after: bytes = b""
    stray_rate: float = 0.0
    split: int = 0
    split_rate: float = 0.0
    split_gap: float = 0.005
    misses_broadcasts: bool = False
    miss_broadcast_rate: float = 0.0

    def clear(self) -> None:
        """Switch every fault off."""
        healthy = type(self)()
        for fault in fields(self):
            if fault.init:
                setattr(self, fault.name, getattr(healthy, fault.name))


@dataclass(slots=True)
class BusFaults(LineFaults):
    """Faults of a cable."""

    garbage_on_wrong_baud: bool = False
    keeps_stray_input: bool = False


@dataclass(slots=True)
class DisplayFaults(LineFaults):
    """Faults of one display's firmware."""

    # Replies
    latency: float = 0.0
    wrong_length: bool = False
    checksum_of_true_length: bool = False
    wrong_checksum: bool = False
    extra_data: bytes = b""
    space_padding: bool = False
    unsupported: set[str] = field(default_factory=set)
    refuses: set[str] = field(default_factory=set)

    # Power
    silent_in_standby: bool = False
    lan_alive_in_standby: bool = False
    ignores_wol: bool = False
    wol_wakes_network_only: bool = False
    wol_needs_padding: bool = False
    stale_link_after_boot: bool = False
    long_boot: float = 0.0
    never_boots: bool = False
    no_power_off_ack: bool = False
    refuses_after_boot: float = 0.0
    slow_shutdown: float = 0.0
    answers_after_power_off: float = 0.0
    port_gone_after_power_on: float = 0.0

    # Screen
    ignores_screen: bool = False
    screen_has_no_effect: bool = False
    refuses_queries_when_dark: bool = False

    # Sources
    deaf_after_source: float = 0.0
    no_reply_after_source: float = 0.0
    ignores_source_switch: bool = False
    ignores_source_after_boot: float = 0.0
    dead_inputs: set[str] = field(default_factory=set)
    fallback_after: float = 0.0
    swapped_hdmi: bool = False
    odd_source_codes: bool = False
    status_source_codes: dict[str, bytes] = field(default_factory=dict)
    query_source_codes: dict[str, bytes] = field(default_factory=dict)
    select_source_codes: dict[str, bytes] = field(default_factory=dict)
    missing_sources: set[str] = field(default_factory=set)
    refuses_picture_on_builtin: bool = False
    hides_picture_on_builtin: bool = False
    vga_adjust_needs_vga: bool = False

    # Hisense DD FF
    old_power_on: bool = False
    swapped_screen: bool = False
    swapped_auto_backlight: bool = False
    decimal_modes: bool = False
    static_ip_echo: bool = False
    short_schedule_echo: bool = False
    short_power_only: bool = False
    other_source_select: bool = False
    hex_prefix: bool = False
    hex_unspaced: bool = False
    chatter: bool = False

    # Hisense E
    short_video_reply: bool = False
    refuses_ip_commands: bool = False
    uart_wake_off: bool = False
    result_code: int = 0

    # BenQ, Lumien and their relatives
    five_digit_length_38: bool = False
    temperature_with_selector: bool = False
    refuses_reserved_timer_sources: bool = False
    power_serial_only: bool = False
    power_on_reads_003: bool = False

    # ViewSonic
    long_reply_33: bool = False
    no_local_reports: bool = False

    # Samsung
    secured_protocol: bool = False
    no_sound: bool = False
    signal_source_codes: bool = False
    aspect_follows_signal: bool = False
    false_faults_in_standby: bool = False
    three_byte_hours: bool = False
    long_serial: bool = False
    old_clock: bool = False
    short_timers: bool = False
    wall_rows_first: bool = False
    wall_mode_needs_wall: bool = False
    most_tiles: int = 0
    flip: bool = False
    raw_mac: bool = False
    muted_in_standby: bool = False
    picture_mode_follows_signal: bool = False
    signage_picture_modes: bool = False
    launcher_keeps_page: bool = False
    launcher_needs_play_via: bool = False

    # Philips and iiyama LH
    no_group_byte: bool = False
    one_volume_byte: bool = False
    phoenix_ranges: bool = False
    volume_step_lacks_keep: bool = False
    zero_bezel: bool = False
    schedule_playlist: bool = False
    swapped_old_sources: bool = False
    swapped_eco_mode: bool = False
    tone_to_100: bool = False

    # LG and NEC
    busy_after_power: float = 0.0
    busy_after_source: float = 0.0
    busy_after_request: float = 0.0
    silent_when_busy: bool = False
    other_hex_case: bool = False

    # LG
    reply_id_digits: int = 0
    crlf: bool = False
    refusal_data_00: bool = False
    ignores_unsupported: bool = False
    ignores_in_standby: bool = False
    refuses_power_on_when_on: bool = False
    late_power_ack: bool = False
    network_dozes: float = 0.0
    playing_media: bool = False
    video_codes_only: bool = False
    pc_codes_only: bool = False
    older_model: bool = False
    color_temperature_to_100: bool = False
    wall_state_rows_first: bool = False
    timer_slots: int = 0
    timer_switches: bool = False
    timer_day_mask: bool = False
    timer_reply_lacks_slot: bool = False
    empty_timer_reads_ff: bool = False

    # NEC
    lists_sources: bool = False
    other_schedules: bool = False
    other_mac_query: bool = False
    ignores_bad_values: bool = False
    selectors_move: bool = False
    kind_01: bool = False
    sleep_reads_0003: bool = False
    long_key_reply: bool = False

    on_change: Callable[[], None] | None = field(
        default=None, init=False, repr=False, compare=False
    )

    def __setattr__(self, name: str, value: object) -> None:
        """Tell the display, since some faults open its port or end its boot."""
        object.__setattr__(self, name, value)
        if on_change := getattr(self, "on_change", None):
            on_change()
