"""A line from the kernel to the page on which no message waits for the one before."""

from typing import Any

from jupyter_server.services.kernels.connection.channels import ZMQChannelsWebsocketConnection


class PromptConnection(ZMQChannelsWebsocketConnection):
    """Turns off Nagle's algorithm, which would hold each frame of a drag back for 40 ms or more.

    The kernel says "busy" before each frame. TCP sends no second small message until the first is
    acknowledged, and the browser's side saves that up for an answer that never comes.
    """

    def connect(self) -> Any:
        self.websocket_handler.set_nodelay(True)
        return super().connect()
