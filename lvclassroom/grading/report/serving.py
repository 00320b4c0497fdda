"""The server of the marking page. It listens on this computer alone, behind a token."""

import hmac
import json
import secrets
import socketserver
import sys
from collections.abc import Callable
from contextlib import suppress
from http.server import BaseHTTPRequestHandler
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl, urlsplit

from lvclassroom.grading.ledger import record as records
from lvclassroom.grading.report.marking import Desk

_LONGEST_REQUEST = 1_000_000
_SCRIPTS = [Path(__file__).with_name("templates") / name for name in ("marking.js", "fields.js")]


class Server(socketserver.ThreadingTCPServer):
    """Serves one desk at .address, until the page or Ctrl+C ends it."""

    token: str
    daemon_threads = True
    request_queue_size = 64
    allow_reuse_address = sys.platform != "win32"  # There it would share a port that is in use.

    def __init__(self, desk: Desk) -> None:
        self.desk = desk
        # At an earlier process's address, a page that it left open can send what it still holds.
        with records.opened(desk.folder) as record, record.transaction():
            earlier = record.fact("addresses", [])
            for port, self.token in [*earlier, (0, secrets.token_urlsafe(24))]:
                try:
                    super().__init__(("127.0.0.1", port), _Handler)
                    break
                except OSError:
                    if not port:
                        raise
            if not port:
                record.note(addresses=[*earlier, (self.server_address[1], self.token)])
        self.host = f"127.0.0.1:{self.server_address[1]}"
        self.address = f"http://{self.host}/{self.token}/"


class _Handler(BaseHTTPRequestHandler):
    server: Server

    def do_GET(self) -> None:
        desk = self.server.desk
        routes = {"": desk.page, "notebook": desk.notebook, "file": desk.file, "state": desk.state}
        for script in _SCRIPTS:
            routes[script.name] = lambda _, path=script: ("text/javascript", path.read_bytes())  # type: ignore[misc]
        self._answer(routes, lambda: dict(parse_qsl(urlsplit(self.path).query)))

    def do_POST(self) -> None:
        def body() -> Any:
            length = int(self.headers["Content-Length"])
            return json.loads(self.rfile.read(min(max(length, 0), _LONGEST_REQUEST)))

        routes = {"save": self.server.desk.save, "finish": self.server.desk.finish}
        if self._answer(routes, body) == "finish":
            self.server.shutdown()

    def _answer(self, routes: dict[str, Any], read: Callable[[], Any]) -> str | None:
        """Reply to the request, and return its route if that succeeded."""
        token, _, route = urlsplit(self.path).path.removeprefix("/").partition("/")
        is_ours = hmac.compare_digest(token.encode(), self.server.token.encode())
        status, kind, body = 403, "text/plain; charset=utf-8", b"Open the address that was printed."
        if is_ours and self.headers["Host"] == self.server.host and route in routes:
            try:
                status, (kind, body) = 200, routes[route](read())
            except (ValueError, OSError) as error:
                status, body = 400, str(error).encode(errors="replace")
            except (KeyError, TypeError):
                status, body = 400, b"The request is not understood. Reload the page."
        with suppress(ConnectionError):  # The tab has been closed.
            self.send_response(status)
            self.send_header("Content-Type", kind)
            self.send_header("Content-Length", str(len(body)))
            self.send_header("Cache-Control", "no-store")
            self.send_header("Referrer-Policy", "no-referrer")
            self.send_header("X-Content-Type-Options", "nosniff")
            # A student's drawing may hold a script, which must not run even in a tab of its own.
            policy = "sandbox; default-src 'none'; style-src 'unsafe-inline'"
            self.send_header(
                "Content-Security-Policy", policy if route == "file" else "frame-ancestors 'none'"
            )
            self.end_headers()
            self.wfile.write(body)
        return route if status == 200 else None

    def log_message(self, *_: Any) -> None:
        pass
