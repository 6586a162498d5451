"""Hisense WR touch displays: the M series with one difference."""

from dataclasses import replace

from ..values import Toggle
from .hisense_m import FIRST_EDITION as M

SERIES = replace(
    M,
    id="hisense_wr",
    name="Hisense WR",
    models="WR(?!6)",
    rows=(
        *M.rows,
        # The setter is reversed. The query is not.
        replace(M.settings["screen"], value=Toggle(on=0, off=1), reply=Toggle()),
    ),
)
