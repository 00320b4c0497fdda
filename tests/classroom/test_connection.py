"""A real server, set up as `lvcourse start` does it, and a real kernel behind it."""

import asyncio
import json
import os
import socket
import subprocess
import sys
from pathlib import Path

import pytest
from jupyter_client.session import Session
from jupyter_server.serverapp import ServerApp
from jupyter_server.services.kernels.connection.channels import ZMQChannelsWebsocketConnection
from tornado.websocket import websocket_connect

from lvclassroom import connection
from lvclassroom.starting import launch

# The kernel stays at its work until the test lets it go, so nothing depends on the machine's speed.
WIDGET = """\
import comm, os, time
def work(message):
    while not os.path.exists(message["content"]["data"]["until"]):
        time.sleep(0.01)
line = comm.create_comm(comm_id="slider")
line.on_msg(work)"""


async def observe(folder):
    ours = [option for option in launch.arguments(folder, []) if option.startswith("--ServerApp")]
    server = ServerApp()
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    server.initialize([*ours, f"--port={port}"], find_extensions=False)
    await asyncio.sleep(0)
    kernel = await server.kernel_manager.start_kernel()
    address = f"ws://127.0.0.1:{server.port}/api/kernels/{kernel}/channels"
    page = await websocket_connect(f"{address}?token={server.identity_provider.token}")

    async def states_after(kind, content, when_busy=lambda: None):
        request = Session().msg(kind, content) | {"channel": "shell"}
        await page.write_message(json.dumps(request, default=str))
        states = []
        while "idle" not in states:
            reply = json.loads(await asyncio.wait_for(page.read_message(), 120))
            if (
                reply["msg_type"] == "status"
                and reply["parent_header"].get("msg_id") == request["msg_id"]
            ):
                states.append(reply["content"]["execution_state"])
                when_busy()
        return states

    def move(until):
        return {"comm_id": "slider", "data": {"until": str(until)}}

    try:
        connection.NOTICEABLE = 600
        seen = {
            "cell": await states_after("execute_request", {"code": WIDGET, "silent": False}),
            "quick": await states_after("comm_msg", move(folder)),
        }
        (line,) = ZMQChannelsWebsocketConnection._open_sockets
        seen["called off"] = line._busy.cancelled()
        tcp = line.websocket_handler.ws_connection.stream.socket
        seen["no delay"] = bool(tcp.getsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY))
        connection.NOTICEABLE = 0.01
        seen["slow"] = await states_after("comm_msg", move(folder / "go"), (folder / "go").touch)
        return seen
    finally:
        await server.kernel_manager.shutdown_all(now=True)


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    """A server takes over its process's signals and event loop, so it gets a process of its own."""
    folder = tmp_path_factory.mktemp("server")
    own = {
        name: str(folder)
        for name in ("IPYTHONDIR", "JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR")
    }
    subprocess.run([sys.executable, __file__, folder], env=os.environ | own, check=True)
    return json.loads((folder / "seen.json").read_text(encoding="utf-8"))


def test_tcp_holds_no_message_back(seen):
    assert seen["no delay"]


def test_a_cell_makes_the_kernel_busy_at_once(seen):
    assert seen["cell"] == ["busy", "idle"]


def test_a_quick_move_only_ends_and_leaves_no_busy_sign_to_come_later(seen):
    assert seen["quick"] == ["idle"]
    assert seen["called off"]


def test_a_slow_move_shows_as_busy_while_it_lasts(seen):
    assert seen["slow"] == ["busy", "idle"]


if __name__ == "__main__":
    scratch = Path(sys.argv[1])
    found = asyncio.run(observe(scratch))
    (scratch / "seen.json").write_text(json.dumps(found), encoding="utf-8")
