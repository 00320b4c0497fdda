"""JupyterLab's line to the kernel, set up so that a slider's picture arrives sooner."""

import asyncio
import functools
from typing import Any

from jupyter_server.services.kernels.connection.channels import ZMQChannelsWebsocketConnection

NOTICEABLE = 0.2  # seconds


class PromptConnection(ZMQChannelsWebsocketConnection):
    """Sends each message at once, but calls the kernel busy with a widget only if it stays so.

    The toolbar, the status bar and the tab's icon would otherwise blink at every move of a slider,
    and redrawing them takes the page longer than painting the picture does.
    """

    _busy: asyncio.TimerHandle | None = None

    def connect(self) -> Any:
        # TCP would hold a small message back until the one before was acknowledged: 40 ms or more.
        self.websocket_handler.set_nodelay(True)
        return super().connect()

    def disconnect(self) -> Any:
        self._forget_busy()
        return super().disconnect()

    def handle_outgoing_message(self, stream: Any, outgoing_msg: list[Any]) -> None:
        send = functools.partial(super().handle_outgoing_message, stream, outgoing_msg)
        _, header, cause, _, content, *_ = self.session.feed_identities(outgoing_msg)[1]
        read = self.session.unpack
        if read(header)["msg_type"] == "status":
            self._forget_busy()
            by_widget = read(cause).get("msg_type") == "comm_msg"
            if by_widget and read(content)["execution_state"] == "busy":
                self._busy = asyncio.get_running_loop().call_later(NOTICEABLE, send)
                return
        send()

    def _forget_busy(self) -> None:
        if self._busy:
            self._busy.cancel()
