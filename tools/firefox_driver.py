"""Stock Firefox, driven through WebDriver BiDi, the standard that it speaks by itself.

Playwright needs a Firefox of its own, and Selenium a driver program. The site's tests need only
these few steps, each with the keys or the mouse.
"""

import contextlib
import itertools
import json
import os
import re
import shutil
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import websocket

PATIENCE = 120  # seconds: only a failing test waits this long
KEYS = {"Enter": "\ue007", "End": "\ue010", "Home": "\ue011", "ArrowLeft": "\ue012"}


def find_firefox() -> str | None:
    """Return the browser named by LVCOURSE_FIREFOX, or else Firefox if it is installed."""
    on_mac = "/Applications/Firefox.app/Contents/MacOS/firefox"
    on_windows = r"C:\Program Files\Mozilla Firefox\firefox.exe"
    found = map(shutil.which, ["firefox-esr", "firefox", on_mac, on_windows])
    return os.environ.get("LVCOURSE_FIREFOX") or next(filter(None, found), None)


class Tab:
    def __init__(self, line: websocket.WebSocket) -> None:
        self._line, self._numbers = line, itertools.count()
        self._ask("session.new", capabilities={})
        self._context = self._ask("browsingContext.create", type="tab")["context"]

    def _ask(self, method: str, **params: Any) -> Any:
        number = next(self._numbers)
        self._line.send(json.dumps({"id": number, "method": method, "params": params}))
        while (answer := json.loads(self._line.recv())).get("id") != number:
            pass
        if answer["type"] == "error":
            raise RuntimeError(f"{method}: {answer['message']}")
        return answer["result"]

    def do(self, command: str, **params: Any) -> Any:
        """Give a command of the module browsingContext, such as reload."""
        return self._ask(f"browsingContext.{command}", context=self._context, **params)

    def value(self, expression: str) -> Any:
        code = f"(async () => JSON.stringify(await ({expression}) ?? null))()"
        target = {"context": self._context}
        outcome = self._ask("script.evaluate", expression=code, target=target, awaitPromise=True)
        if outcome["type"] == "exception":
            raise RuntimeError(outcome["exceptionDetails"]["text"])
        return json.loads(outcome["result"]["value"])

    def wait_for(self, expression: str) -> Any:
        """Return the expression's value once it is true. The page may change meanwhile."""
        deadline = time.monotonic() + PATIENCE
        while time.monotonic() < deadline:
            with contextlib.suppress(RuntimeError):
                if value := self.value(expression):
                    return value
            time.sleep(0.1)
        raise TimeoutError(expression)

    def click(self, selector: str, times: int = 1) -> None:
        x, y = self.wait_for(f"""(element => {{
            element.scrollIntoView({{block: "center", behavior: "instant"}});
            const [box] = element.getClientRects();
            return [box.x + box.width / 2, box.y + box.height / 2].map(Math.round);
        }})(document.querySelector({json.dumps(selector)}))""")
        presses = [{"type": kind, "button": 0} for kind in ("pointerDown", "pointerUp")] * times
        self._act("pointer", [{"type": "pointerMove", "x": x, "y": y}, *presses])

    def press(self, *keys: str) -> None:
        kinds = ("keyDown", "keyUp")
        self._act("key", [{"type": k, "value": KEYS.get(key, key)} for key in keys for k in kinds])

    def _act(self, device: str, actions: list[dict[str, Any]]) -> None:
        source = {"type": device, "id": device, "actions": actions}
        self._ask("input.performActions", context=self._context, actions=[source])

    def quit(self) -> None:
        self._ask("browser.close")


@contextlib.contextmanager
def firefox(executable: str, profile: Path) -> Iterator[Tab]:
    command = [executable, "--headless", "--no-remote", "--profile", str(profile)]
    log = profile / "log.txt"
    with log.open("wb") as output:
        process = subprocess.Popen(
            [*command, "--remote-debugging-port=0"], stdout=output, stderr=subprocess.STDOUT
        )
    try:
        deadline = time.monotonic() + PATIENCE
        while not (address := re.search(rb"(ws://\S+)\s", log.read_bytes())):
            if process.poll() is not None or time.monotonic() > deadline:
                raise RuntimeError(f"Firefox did not start.\n{log.read_bytes()!r}")
            time.sleep(0.1)
        line = websocket.create_connection(
            f"{address[1].decode()}/session", PATIENCE, suppress_origin=True
        )
        with contextlib.closing(line):
            yield (tab := Tab(line))
            tab.quit()
        process.wait(PATIENCE)
    finally:
        process.kill()
        process.wait()
