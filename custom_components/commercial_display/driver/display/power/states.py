"""The power states of a display, and every way from one to another.

A display has no single answer to "are you on?". It is silent while it starts, may
say "on" for a while as it stops, and may be silent in standby too. A cable or a
bridge can fall silent as well, while the display stays on. So two things are kept
here: its `PowerState`, and the `Contact` that we have with it.

Only events change them: what the display said, and what it was told. To change a rule,
change a row of `TRANSITIONS` or `CONTACT_AFTER`. An event that has no row for the
current state changes nothing. This module has no I/O and no clock of its own.
"""

from collections.abc import Collection
from enum import Enum, auto
from math import inf
from typing import NamedTuple


class PowerState(Enum):
    """Where a display is between standby and on."""

    UNKNOWN = auto()
    """It has not had a full chance to answer yet."""
    STANDBY = auto()
    """It says that it is in standby."""
    STARTING = auto()
    """It was told to start or to reboot, and is not up yet."""
    CANCELLED = auto()
    """It was turned off while starting. If it comes up, it will be stopped."""
    ON = auto()
    """It says that it is on."""
    UNANSWERED = auto()
    """It was on and has stopped answering, but the link may only have stalled."""
    TURNING_OFF = auto()
    """It is being turned off, but has not acknowledged that. Silence may be a stall."""
    STOPPING = auto()
    """It is expected to go into standby, and may still say that it is on."""
    SILENT = auto()
    """It doesn't answer: a silent standby, no mains, or no cable."""
    LOST = auto()
    """It doesn't answer although it would in standby, so something is wrong."""


class Contact(Enum):
    """What came of the latest attempt to reach a display."""

    UNTRIED = auto()
    ANSWERING = auto()
    NO_REPLY = auto()
    PORT_DOWN = auto()
    PORT_ASLEEP = auto()
    """The port is down as it should be, since it goes off and on with the display."""


class Event(Enum):
    """Something that a display said, or that happened to it."""

    REPLIED = auto()
    """It replied to a request of any kind."""
    SAID_ON = auto()
    SAID_STANDBY = auto()
    REFUSED = auto()
    """It refused the power query, as some do in standby and others when busy."""
    BUSY = auto()
    """It replied that it is busy, which is neither on nor off."""
    SILENCE = auto()
    """Nothing came from it for a whole reply timeout after the power query."""
    OWN_PORT_CLOSED = auto()
    """Its own network port takes no connection, which is how most behave in standby."""
    PORT_DOWN = auto()
    """The serial port or the bridge is down, which says nothing about the display."""
    TOOK_POWER_ON = auto()
    """It acknowledged power-on."""
    TOLD_TO_START = auto()
    CAME_UP = auto()
    """It said that it is on, and nothing is left to do for its start."""
    OBEYED = auto()
    """It was seen to change a setting, so all of its software runs."""
    START_CANCELLED = auto()
    TOLD_TO_STOP = auto()
    TOOK_POWER_OFF = auto()
    """It acknowledged power-off, or was sent it and is silent in standby."""
    STAYED_ON = auto()
    """Turning it off has ended, and it is not in standby."""


class Dropout(Enum):
    """What to make of a display that stopped responding while it was on."""

    FAULT = auto()
    """It has probably lost its mains or its connection."""
    MAYBE_STANDBY = auto()
    """It would be just as silent if its own remote or schedule had turned it off."""


class Transition(NamedTuple):
    """In any of some states, any of some events leads to a new state."""

    states: Collection[PowerState]
    events: Collection[Event]
    to: PowerState
    after: float = 0
    """The row applies only once the old state has lasted this many seconds."""
    if_standby_answers: bool = False
    """The row applies only to a display that is known to answer in standby."""
    once_ready: bool = False
    """The row doesn't apply to a display that has come up and may not be ready."""


LONGEST_STALL = 10
"""How long a display that was on may go without answering before it reads off."""
START_LIMIT = 120
"""A display that is known to be slow gets longer: see `PowerMachine.start`."""
WARM_UP = 30
"""For this long after it comes up, a display may refuse or ignore commands."""
LASTING_STANDBY = 5
"""Some displays answer for only the first seconds of standby. Those don't count."""

# fmt: off
(UNKNOWN, STANDBY, STARTING, CANCELLED, ON, UNANSWERED, TURNING_OFF, STOPPING, SILENT,
 LOST) = PowerState
OFF = (STANDBY, SILENT, LOST)
BOOTING = (STARTING, CANCELLED)
CHANGING = (*BOOTING, TURNING_OFF, STOPPING)
"""In these states a task is watching the display, so polls leave it alone."""
MAY_BE_STALLED = (UNANSWERED, TURNING_OFF)
"""In these states, silence counts only once it has lasted."""
WAS_ON = (ON, *MAY_BE_STALLED)
_SETTLED = (UNKNOWN, ON, UNANSWERED, *OFF)

_STANDBY_REPLY = (Event.SAID_STANDBY, Event.REFUSED)
SILENCES = (Event.SILENCE, Event.OWN_PORT_CLOSED)

# The first row that fits is followed.
TRANSITIONS = (
    Transition(_SETTLED,           [Event.SAID_ON],      ON),
    Transition(_SETTLED,           [Event.SAID_STANDBY], STANDBY),
    Transition([UNKNOWN, *OFF],    [Event.REFUSED],      STANDBY),
    Transition([UNKNOWN],          SILENCES,             LOST, if_standby_answers=True),
    Transition([UNKNOWN, STANDBY], SILENCES,             SILENT),

    # A display that has said on may yet restart its network.
    Transition([ON], [Event.OWN_PORT_CLOSED],     UNANSWERED, once_ready=True),
    Transition([ON], [Event.SILENCE, Event.REFUSED, Event.BUSY], UNANSWERED),
    Transition(MAY_BE_STALLED, SILENCES,          LOST,    after=LONGEST_STALL,
               if_standby_answers=True),
    Transition(MAY_BE_STALLED, SILENCES,          SILENT,  after=LONGEST_STALL),
    Transition(MAY_BE_STALLED, [Event.REFUSED],   STANDBY, after=LONGEST_STALL),
    Transition(MAY_BE_STALLED, [Event.PORT_DOWN], ON),
    Transition([UNANSWERED, *BOOTING], [Event.BUSY], UNKNOWN, after=START_LIMIT),

    Transition([*PowerState], [Event.TOLD_TO_START],   STARTING),
    Transition([STARTING],    [Event.CAME_UP],         ON),
    Transition([STARTING],    [Event.START_CANCELLED], CANCELLED),
    Transition([CANCELLED],   [Event.CAME_UP],         STOPPING),
    Transition(BOOTING, _STANDBY_REPLY,    STANDBY, after=START_LIMIT),
    Transition(BOOTING, SILENCES,          LOST,    after=START_LIMIT,
               if_standby_answers=True),
    Transition(BOOTING, SILENCES,          SILENT,  after=START_LIMIT),
    Transition(BOOTING, [Event.PORT_DOWN], UNKNOWN, after=START_LIMIT),

    Transition([ON, UNANSWERED],         [Event.TOLD_TO_STOP],   TURNING_OFF),
    Transition([TURNING_OFF],            [Event.SAID_STANDBY],   STANDBY),
    Transition([*_SETTLED, TURNING_OFF], [Event.TOOK_POWER_OFF], STOPPING),
    Transition([STOPPING],               _STANDBY_REPLY,         STANDBY),
    # A bridge may draw its power from the display.
    Transition([STOPPING], [*SILENCES, Event.PORT_DOWN],         SILENT),
    Transition([TURNING_OFF, STOPPING],  [Event.STAYED_ON],      ON),
)
CONTACT_AFTER = {
    Event.REPLIED:         Contact.ANSWERING,
    Event.SAID_ON:         Contact.ANSWERING,
    Event.SAID_STANDBY:    Contact.ANSWERING,
    Event.REFUSED:         Contact.ANSWERING,
    Event.BUSY:            Contact.ANSWERING,
    Event.SILENCE:         Contact.NO_REPLY,
    Event.OWN_PORT_CLOSED: Contact.PORT_ASLEEP,
    Event.PORT_DOWN:       Contact.PORT_DOWN,
}
READS_ON = {
    UNKNOWN: None, STARTING: True, ON: True, UNANSWERED: True, TURNING_OFF: True,
    CANCELLED: False, STANDBY: False, SILENT: False, LOST: False,
}
"""What people are shown in each state. While stopping, it stays as it was."""
# fmt: on
_ROWS_FOR = {
    event: [row for row in TRANSITIONS if event in row.events] for event in Event
}


class PowerMachine:
    """All that is known about one display's power. Others only read its fields."""

    def __init__(
        self, now: float, answers_in_standby: bool | None, was_off: bool
    ) -> None:
        self.state = self.previous = UNKNOWN
        self.since = now
        self.contact = Contact.UNTRIED
        self.came_up_at = inf if was_off else -inf
        """When it first said on after being down. Infinity while it is down."""
        self.start_limit: float = START_LIMIT
        """How long the latest start was given."""
        self._obeyed_at = -inf
        self._seen_to_answer_in_standby = answers_in_standby
        self._standby_falls_silent = False

    def configure(self, standby_falls_silent: bool) -> None:
        """Take a check's finding that any answers in standby don't last."""
        self._standby_falls_silent = standby_falls_silent

    @property
    def answers_in_standby(self) -> bool | None:
        """Tell whether answers in standby can be counted on, if that is known."""
        if self._standby_falls_silent or self._fell_silent_in_standby:
            return False
        return self._seen_to_answer_in_standby

    @property
    def _fell_silent_in_standby(self) -> bool:
        return (self.previous, self.state) == (STANDBY, SILENT)

    @property
    def responding(self) -> bool | None:
        """Tell whether the display answers at all, or None before that is known."""
        untried = self.contact is Contact.UNTRIED
        return None if untried else self.contact is Contact.ANSWERING

    @property
    def reads_on(self) -> bool | None:
        """Return the state as people see it, or None if it is not known."""
        if self.state in WAS_ON and self.responding is False:
            return None  # It has not been heard since its port went down.
        return READS_ON[self.previous if self.state is STOPPING else self.state]

    def warming_up(self, now: float) -> bool:
        """Tell whether the display has only just come up."""
        return self.came_up_at <= now < self.came_up_at + WARM_UP

    def unproven(self, now: float) -> bool:
        """Tell whether it is warming up and has not been seen to change a setting."""
        return self.warming_up(now) and self._obeyed_at < self.came_up_at

    def dropout(self, lan: bool) -> Dropout | None:
        """Return what the display's silence means, if it began while it was on."""
        if self.responding is not False:
            return None
        if self.state in WAS_ON or (self.state is LOST and self.previous in WAS_ON):
            return Dropout.FAULT
        if (self.previous, self.state) != (UNANSWERED, SILENT):
            return None
        # Most displays answer in standby over RS-232, and few over the network.
        would_answer = self.answers_in_standby is None and not lan
        return Dropout.FAULT if would_answer else Dropout.MAYBE_STANDBY

    def start(self, now: float, limit: float) -> None:
        """Take `TOLD_TO_START`, for a start that may take `limit` seconds."""
        self.start_limit = max(START_LIMIT, limit)
        self.take(Event.TOLD_TO_START, now)

    def take(self, event: Event, now: float) -> None:
        """Follow the first row that fits, if there is one."""
        row = next((row for row in _ROWS_FOR[event] if self._fits(row, now)), None)
        self._learn_about_standby(event, now)
        if row and row.to is not self.state:
            self.previous, self.state, self.since = self.state, row.to, now
        self._follow_contact(event)
        self._follow_warm_up(event, now)

    def _fits(self, row: Transition, now: float) -> bool:
        after = self.start_limit if row.after == START_LIMIT else row.after
        return (
            self.state in row.states
            and not (row.once_ready and self.unproven(now))
            and (not after or now - self.since >= after)
            and (not row.if_standby_answers or bool(self.answers_in_standby))
        )

    def _learn_about_standby(self, event: Event, now: float) -> None:
        if self.state is STANDBY and event in _STANDBY_REPLY:
            if now - self.since >= LASTING_STANDBY:
                self._seen_to_answer_in_standby = True
        elif self.state is STOPPING and event in SILENCES and self.reads_on:
            self._seen_to_answer_in_standby = False
        elif self._fell_silent_in_standby and event in SILENCES:
            # Until then, somebody may have started it with its remote control.
            if now - self.since >= START_LIMIT:
                self._seen_to_answer_in_standby = False
        elif self.state is LOST and event is Event.TOOK_POWER_ON:
            # The cable works, so it may only be the standby that has become silent.
            self._seen_to_answer_in_standby = None

    def _follow_contact(self, event: Event) -> None:
        contact = CONTACT_AFTER.get(event, self.contact)
        answering = self.contact is Contact.ANSWERING and self.state in WAS_ON
        if answering and event in SILENCES:
            return  # It counts as responding until its silence has lasted.
        # A bridge may share the display's smart plug, and start only when it does.
        asleep = self.state in OFF or self.contact is Contact.PORT_ASLEEP
        if event is Event.PORT_DOWN and asleep:
            contact = Contact.PORT_ASLEEP
        self.contact = contact

    def _follow_warm_up(self, event: Event, now: float) -> None:
        unanswered = event in (*SILENCES, Event.REFUSED, Event.PORT_DOWN)
        if event is Event.OBEYED:
            self._obeyed_at = now
        elif event is Event.SAID_ON:
            self.came_up_at = min(self.came_up_at, now)
        elif event in (Event.SAID_STANDBY, Event.TOLD_TO_START) or (
            unanswered and self.state not in (UNKNOWN, *WAS_ON)
        ):
            self.came_up_at = inf
