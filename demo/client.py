"""A logged-in client for Home Assistant's HTTP API."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

import requests

from .process import StartError

USERNAME = "demo"
PASSWORD = "demo"
TIMEOUT = 60


def request(method: str, url: str, **options: Any) -> Any:
    """Make a request to a loopback server, and return the JSON it answers with."""
    with requests.Session() as session:
        session.trust_env = False  # Never through a proxy.
        response = session.request(method, url, timeout=TIMEOUT, **options)
    if not response.ok:
        message = f"{method} {url}: {response.status_code} {response.text}"
        raise requests.HTTPError(message, response=response)
    return response.json()


@dataclass(frozen=True)
class Client:
    """A running Home Assistant, as its administrator. The token lasts 30 minutes."""

    url: str
    token: str
    log_path: Path
    username: str = USERNAME
    password: str = PASSWORD

    @classmethod
    def log_in(cls, url: str, config: Path) -> Self:
        """Log in as the login page does."""
        client_id = {"client_id": f"{url}/"}
        start = {"handler": ["homeassistant", None], "redirect_uri": f"{url}/"}
        flow = request("POST", f"{url}/auth/login_flow", json=client_id | start)
        result = request(
            "POST",
            f"{url}/auth/login_flow/{flow['flow_id']}",
            json=client_id | {"username": USERNAME, "password": PASSWORD},
        )
        if "result" not in result:
            raise StartError(f"The password has changed. Delete {config} to reset it.")
        grant = {"grant_type": "authorization_code", "code": result["result"]}
        tokens = request("POST", f"{url}/auth/token", data=client_id | grant)
        return cls(url, tokens["access_token"], config / "home-assistant.log")

    def get(self, path: str) -> Any:
        """GET a path under /api."""
        return request("GET", f"{self.url}/api/{path}", headers=self._headers)

    def post(self, path: str, /, **body: Any) -> Any:
        """POST to a path under /api."""
        url = f"{self.url}/api/{path}"
        return request("POST", url, headers=self._headers, json=body)

    def call(self, action: str, entity_id: str, **data: Any) -> None:
        """Run an action such as `media_player.turn_on`, and wait for it to end."""
        self.post(f"services/{action.replace('.', '/')}", entity_id=entity_id, **data)

    def states(self) -> dict[str, Any]:
        """Return every entity's state object, by entity id."""
        return {state["entity_id"]: state for state in self.get("states")}

    @property
    def _headers(self) -> dict[str, str]:
        return {"Authorization": f"Bearer {self.token}"}
