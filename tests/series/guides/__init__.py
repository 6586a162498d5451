"""The vendors' guides as test cases, a file for each series.

Each frame is built from the guide's format rule and command column. Printed examples
are often wrong; docs/contributing/protocols.md has the rulings.
"""

from . import (
    benq,
    clevertouch,
    hisense_bm,
    hisense_dm,
    hisense_e,
    hisense_editions,
    hisense_m,
    hisense_wr,
    iiyama_lh,
    lg_signage,
    lumien,
    nec,
    philips,
    samsung,
    viewsonic,
)

GUIDES = [
    hisense_dm.GUIDE,
    hisense_m.GUIDE,
    hisense_wr.GUIDE,
    hisense_bm.GUIDE,
    hisense_bm.LAN_GUIDE,
    hisense_e.GUIDE,
    hisense_e.LAN_GUIDE,
    *hisense_editions.GUIDES,
    benq.GUIDE,
    lumien.GUIDE,
    viewsonic.GUIDE,
    clevertouch.GUIDE,
    samsung.GUIDE,
    philips.GUIDE,
    iiyama_lh.GUIDE,
    lg_signage.GUIDE,
    nec.GUIDE,
]
