"""The supported series, by id."""

from ..table import Series
from . import (
    benq,
    clevertouch,
    hisense_bm,
    hisense_dm,
    hisense_e,
    hisense_m,
    hisense_mr6,
    hisense_op,
    hisense_we3,
    hisense_wr,
    hisense_wr6,
    iiyama_lh,
    lg_signage,
    lumien,
    nec,
    philips,
    samsung,
    viewsonic,
)

SERIES: dict[str, Series] = {
    series.id: series
    for series in (
        hisense_dm.SERIES,
        hisense_m.SERIES,
        hisense_wr.SERIES,
        hisense_bm.SERIES,
        hisense_e.SERIES,
        hisense_wr6.SERIES,
        hisense_mr6.SERIES,
        hisense_op.SERIES,
        hisense_we3.SERIES,
        benq.SERIES,
        lumien.SERIES,
        viewsonic.SERIES,
        clevertouch.SERIES,
        samsung.SERIES,
        philips.SERIES,
        iiyama_lh.SERIES,
        lg_signage.SERIES,
        nec.SERIES,
    )
}
