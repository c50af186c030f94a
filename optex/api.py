"""A small blocking client for the exchange's HTTP API. Uses the standard library alone."""

import http.client
import json
import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any
from urllib.parse import quote, urlencode

__all__ = ["Api", "ApiError", "segment"]

_HTTP_PORT = 2  # counted from the base port


class ApiError(Exception):
    """The exchange refused a request, or could not be reached (`status` 0). `code` names the cause."""

    def __init__(self, message: str, status: int = 0, code: str = "unreachable") -> None:
        super().__init__(message)
        self.status = status
        self.code = code


def segment(value: object) -> str:
    """Make a value, such as a series name or a ClOrdID, safe as one part of a path."""
    return quote(str(value), safe="", errors="replace")


class Api:
    """Paths are relative to `/api/`. Arguments that are None are left out. Each call has its own
    connection, so one `Api` serves many threads and outlasts a restart of the exchange."""

    def __init__(
        self, host: str = "127.0.0.1", base_port: int = 9800, token: str | None = None, timeout: float = 60
    ) -> None:
        self.host = host
        self.port = base_port + _HTTP_PORT
        self._token = (token or os.environ.get("OPTEX_TOKEN", "")).strip()
        self._timeout = timeout

    def get(self, path: str, /, **query: object) -> Any:
        return self._json("GET", path, query)

    def post(self, path: str, /, **body: object) -> Any:
        return self._json("POST", path, body)

    def delete(self, path: str, /, **query: object) -> Any:
        return self._json("DELETE", path, query)

    def pages(self, path: str, key: str, /, **query: object) -> Iterator[Any]:
        """Every item listed under `key`, following each page's `next`."""
        while True:
            page = self.get(path, **query)
            yield from page[key]
            if page["next"] is None:
                return
            query = {**query, **page["next"]}

    def download(self, path: str, /, **query: object) -> Iterator[bytes]:
        """A response that is not JSON, in pieces as it arrives."""
        with self._request("GET", path, query) as response:
            while piece := response.read1(65536):
                yield piece

    def events(self, **query: object) -> Iterator[Any]:
        """Live events until the exchange stops. The first, `Listening`, says that none will be missed."""
        with self._request("GET", "events", query) as response:
            for line in response:
                if line.startswith(b"data:"):
                    yield json.loads(line.removeprefix(b"data:"))

    def _json(self, method: str, path: str, arguments: Mapping[str, object]) -> Any:
        with self._request(method, path, arguments) as response:
            return json.load(response)

    @contextmanager
    def _request(
        self, method: str, path: str, arguments: Mapping[str, object]
    ) -> Iterator[http.client.HTTPResponse]:
        given = {name: value for name, value in arguments.items() if value is not None}
        target, body = f"/api/{path}", None
        headers = {"Authorization": f"Bearer {segment(self._token)}"} if self._token else {}
        if method == "POST":
            body = json.dumps(given, default=str)
            headers["Content-Type"] = "application/json"
        elif given:
            target += "?" + urlencode(given, errors="replace")
        where = f"{self.host} port {self.port}"
        connection = None
        try:
            connection = http.client.HTTPConnection(self.host, self.port, timeout=self._timeout)
            connection.request(method, target, body, headers)
            response = connection.getresponse()
            if response.status >= 300:
                raise _refusal(response)
            yield response
        except OSError as error:
            raise self._failed(f"no exchange answers at {where} ({error.strerror or error})") from None
        except (http.client.HTTPException, ValueError):
            raise self._failed(f"{where} did not answer as an optex exchange does") from None
        finally:
            if connection is not None:
                connection.close()

    def _failed(self, problem: str) -> ApiError:
        return ApiError(f"{problem}; start one with `optex serve`, or check the host and base port")


def _refusal(response: http.client.HTTPResponse) -> ApiError:
    try:
        problem = json.load(response)
        rule = f" ({problem['rule']})" if problem.get("rule") else ""
        return ApiError(problem["error"] + rule, response.status, problem["code"])
    except (ValueError, LookupError, TypeError, AttributeError):
        return ApiError(f"the server answered {response.status} {response.reason}", response.status, "http")
