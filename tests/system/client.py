"""Talks to a running Home Assistant, as its frontend does."""

from contextlib import asynccontextmanager

from aiohttp import ClientSession, TCPConnector, ThreadedResolver


@asynccontextmanager
async def rest_api(origin):
    """Yield an authenticated HTTP session."""
    connector = TCPConnector(resolver=ThreadedResolver())
    async with ClientSession(origin, connector=connector) as http:
        client = {"client_id": f"{origin}/"}
        login = {"handler": ["trusted_networks", None], "redirect_uri": f"{origin}/"}
        flow = await (await http.post("/auth/login_flow", json=client | login)).json()
        grant = {"grant_type": "authorization_code", "code": flow["result"]}
        tokens = await (await http.post("/auth/token", data=client | grant)).json()
        http.headers["Authorization"] = f"Bearer {tokens['access_token']}"
        yield http


@asynccontextmanager
async def logged_in(origin):
    """Yield an authenticated websocket."""
    async with rest_api(origin) as http, http.ws_connect("/api/websocket") as socket:
        await socket.receive_json()
        token = http.headers["Authorization"].removeprefix("Bearer ")
        await socket.send_json({"type": "auth", "access_token": token})
        assert (await socket.receive_json())["type"] == "auth_ok"
        yield socket


async def command(socket, **message):
    await socket.send_json(message)
    reply = await socket.receive_json()
    assert reply["success"], reply
