"""The ways in which a host reaches a bus."""

from .pty import PtyPort
from .tcp import TcpPort
from .wake import WakeListener

__all__ = ["PtyPort", "TcpPort", "WakeListener"]
