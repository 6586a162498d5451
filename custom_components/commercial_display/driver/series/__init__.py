"""The supported series, by id."""

from ..table import Series
from . import benq, hisense_bm, hisense_dm, hisense_e, hisense_m, hisense_wr, lumien

SERIES: dict[str, Series] = {
    series.id: series
    for series in (
        hisense_dm.SERIES,
        hisense_m.SERIES,
        hisense_wr.SERIES,
        hisense_bm.SERIES,
        hisense_e.SERIES,
        benq.SERIES,
        lumien.SERIES,
    )
}
