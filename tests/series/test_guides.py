"""Every row of every guide, in literal bytes."""

import pytest

from custom_components.commercial_display.driver.series import SERIES

from .bench import Bench, rounds
from .guides import GUIDES

pytestmark = pytest.mark.usefixtures("all_entities")
each_guide = pytest.mark.parametrize("guide", GUIDES, ids=str)


@each_guide
async def test_each_action_sends_its_frame(simulate, guide):
    bench = Bench(await simulate(guide.series, lan=guide.lan), guide)
    await bench.set_up()

    for command in guide.commands:
        await bench.run(command)

    assert not bench.failures, "\n".join(bench.failures)


@each_guide
async def test_each_reply_shows_its_state(simulate, guide):
    bench = Bench(await simulate(guide.series, lan=guide.lan), guide)

    for cases in rounds(guide.queries):
        await bench.read(cases)

    assert not bench.failures, "\n".join(bench.failures)


def test_every_series_has_a_guide():
    assert {guide.series for guide in GUIDES} == set(SERIES)
