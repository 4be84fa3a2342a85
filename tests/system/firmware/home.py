"""The Home Assistant that drives the firmware, as its user sees it."""

import asyncio

# Longer than the ESPHome integration takes to give up on a silent connection.
PATIENCE_SECONDS = 150
DOOR = "binary_sensor.front_door"
LIGHT = "light.sn3193_rgb"


async def until(condition):
    """Wait until a function, which may be async, returns something true."""
    async with asyncio.timeout(PATIENCE_SECONDS):
        while True:
            result = condition()
            if await result if asyncio.iscoroutine(result) else result:
                return
            await asyncio.sleep(0.05)


class Home:
    """What a user can do in Home Assistant, through its REST API."""

    def __init__(self, http):
        self.http = http

    async def post(self, path, **data):
        response = await self.http.post(f"/api/{path}", json=data)
        assert response.ok, await response.text()
        return await response.json()

    async def flow(self, kind, handler, *answers):
        """Start a flow, submit each of `answers`, and return the last step."""
        path = f"config/config_entries/{kind}"
        step = await self.post(path, handler=handler)
        for answer in answers:
            assert not step.get("errors"), step
            step = await self.post(f"{path}/{step['flow_id']}", **answer)
        return step

    async def create(self, kind, handler, *answers):
        """Complete a flow, and return its result."""
        step = await self.flow(kind, handler, *answers)
        assert step["type"] == "create_entry", step
        return step.get("result")

    async def buses(self):
        """Return the values in the form's list of buses, by label."""
        _, field = (await self.flow("flow", "lumissil"))["data_schema"]
        return {o["label"]: o["value"] for o in field["selector"]["select"]["options"]}

    async def states(self):
        """Return the state of each entity, by its id."""
        states = await (await self.http.get("/api/states")).json()
        return {state["entity_id"]: state["state"] for state in states}

    async def until_light_is(self, state):
        async def has_state():
            return (await self.states()).get(LIGHT) == state

        await until(has_state)


async def blinks_by_itself(chip, wires):
    """Wait for a whole blink on the chip's engine, with no data on the bus."""

    async def one_blink():
        wires.log.clear()
        for lit in (False, True, False):
            await until(lambda lit=lit: any(chip.currents) == lit)
        return chip.engine_outputs and not any(sent.data for sent in wires.log)

    await until(one_blink)
