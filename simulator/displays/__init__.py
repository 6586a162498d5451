"""The simulated series."""

from typing import Any

from .base import Display
from .benq import Benq
from .benq_editions import BenqRm01k, BenqRp53k, BenqRp654k, BenqSt4301k
from .benq_signage import BenqSignage
from .ddff_editions import HisenseMr6, HisenseOp, HisenseWe3, HisenseWr6
from .ddff_series import HisenseBm, HisenseDm, HisenseM, HisenseMV15, HisenseWr
from .hisense_e import HisenseE
from .iiyama import IiyamaLh
from .lg import LgHotelTv, LgSignage
from .lumien import Lumien
from .lumien_relatives import AvocorH, AvocorS, Clevertouch, IiyamaTe, Infocus, MaxhubV6
from .nec import NecG1, NecG3, NecM, NecM751
from .philips import Philips
from .philips_a6 import PhilipsA6
from .samsung import Samsung
from .viewsonic import Viewsonic

__all__ = ["SERIES", "Display", "create_display"]

SERIES: dict[str, type[Display]] = {
    "hisense_dm": HisenseDm,
    "hisense_m": HisenseM,
    "hisense_wr": HisenseWr,
    "hisense_bm": HisenseBm,
    "hisense_wr6": HisenseWr6,
    "hisense_mr6": HisenseMr6,
    "hisense_we3": HisenseWe3,
    "hisense_m_v15": HisenseMV15,
    "hisense_op": HisenseOp,
    "hisense_e": HisenseE,
    "benq": Benq,
    "lumien": Lumien,
    "samsung": Samsung,
    "philips": Philips,
    "iiyama_lh": IiyamaLh,
    "philips_a6": PhilipsA6,
    "viewsonic": Viewsonic,
    "lg_signage": LgSignage,
    "lg_hotel_tv": LgHotelTv,
    "nec": NecM,
    "nec_m751": NecM751,
    "nec_g3": NecG3,
    "nec_g1": NecG1,
    "clevertouch": Clevertouch,
    "iiyama_te": IiyamaTe,
    "infocus": Infocus,
    "avocor_h": AvocorH,
    "avocor_s": AvocorS,
    "maxhub_v6": MaxhubV6,
    "benq_signage": BenqSignage,
    "benq_rm01k": BenqRm01k,
    "benq_rp53k": BenqRp53k,
    "benq_rp654k": BenqRp654k,
    "benq_st4301k": BenqSt4301k,
}


def create_display(
    series: str,
    display_id: int = 1,
    *,
    lan: bool = False,
    boot_time: float = 5.0,
    encoding: str | None = None,
    **state: Any,
) -> Display:
    """Make a display of a series. Further keywords replace its initial state."""
    if series not in SERIES:
        raise ValueError(f"Unknown series {series!r}; choose from {', '.join(SERIES)}")
    display = SERIES[series](series, display_id, lan=lan, boot_time=boot_time)
    if encoding is not None:
        if encoding not in display.encodings:
            raise ValueError(f"{series} has no {encoding} encoding")
        display.encoding = encoding
    if unknown := state.keys() - display.state.keys():
        raise ValueError(f"{series} has no state called {', '.join(sorted(unknown))}")
    display.state.update(state)
    return display
