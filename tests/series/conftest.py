import logging

import pytest


@pytest.fixture(autouse=True)
def quiet_log(caplog):
    """Thousands of frames would bury the name of a failing row."""
    caplog.set_level(logging.WARNING)
