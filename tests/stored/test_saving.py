"""Saved state under a full disk, a damaged file, and a clock that is set late."""

from datetime import timedelta
import json
from unittest.mock import patch

import pytest

from homeassistant.util.file import WriteError

HOUR = 3600


@pytest.fixture
def model():
    return "sn3193"


def full_disk():
    return patch(
        "homeassistant.helpers.storage.write_utf8_file_atomic",
        side_effect=WriteError("No space left on device"),
    )


@pytest.mark.parametrize("ending", ["a stop", "a later power cut"])
async def test_a_failed_write_is_made_good(rig, led, ending):
    await rig.wait(20)
    with full_disk():
        await led.on()
        await rig.wait(4)
    assert "No space left" in rig.take_warnings()[0]
    if ending == "a stop":
        await rig.restart()
    else:
        await rig.wait(10)
        await rig.cut_power()
    assert led.level == (1, 1, 1)
    assert all("is unavailable" in line for line in rig.take_warnings())


async def test_a_disk_that_stays_full_is_tried_ever_less_often(rig, led):
    await rig.wait(20)
    with full_disk() as write:
        await led.on()
        await rig.wait(HOUR)
    tries = [call for call in write.mock_calls if "lumissil." in call.args[0]]
    assert 12 <= len(tries) <= 20
    assert all("No space left" in line for line in rig.take_warnings())


@pytest.mark.parametrize("minor_version", [None, 4])
async def test_a_damaged_file_is_kept_as_it_was_found(rig, led, minor_version):
    await led.on()
    await rig.stop()
    with rig.editing_saved_state(led.unit) as saved:
        saved["data"]["lights"][led.key]["brightness"] = "bright"
        saved["minor_version"] = minor_version or saved["minor_version"]
    await rig.start()
    await led.on()
    await rig.wait(10)
    (copy,) = rig.storage.glob("lumissil.*.damaged.*")
    assert json.loads(copy.read_text()) == saved
    assert copy.name in rig.issues["damaged_state"].replace("\\", "")
    assert "damaged" in rig.take_warnings()[0]


async def test_a_damaged_file_is_not_replaced_before_its_copy_is_kept(rig, led):
    await led.on()
    await rig.stop()
    with rig.editing_saved_state(led.unit) as saved:
        saved["data"]["lights"][led.key]["brightness"] = "bright"
    with patch("pathlib.Path.write_bytes", side_effect=OSError("No space left")):
        await rig.start()
        await led.on()
        await rig.wait(10)
    (path,) = rig.storage.glob("lumissil.*")
    assert json.loads(path.read_text()) == saved
    await rig.wait(30)
    (copy,) = rig.storage.glob("lumissil.*.damaged.*")
    assert json.loads(copy.read_text()) == saved != json.loads(path.read_text())
    assert "No space left" in rig.take_warnings()[-1]


async def set_the_clock(rig, error):
    """Correct a clock that is `error` seconds ahead, and wait for a minute."""
    rig.clock.wall_origin -= timedelta(seconds=error)
    await rig.wait(61)


async def start_an_hour_of(led, what):
    if what == "notification":
        await led.notify(effect="solid", id="mail", duration=HOUR)
    else:
        await led.play(effect="solid", duration=HOUR)
    await led.rig.wait(10)


@pytest.mark.parametrize("what", ["notification", "effect"])
@pytest.mark.parametrize("set_after", [5, 900])
async def test_what_was_over_ends_when_the_clock_is_set(rig, led, what, set_after):
    await start_an_hour_of(led, what)
    await rig.stop()
    await rig.wait(3 * HOUR)
    rig.clock.wall_origin -= timedelta(hours=3)
    await rig.start()
    await rig.wait(set_after)
    assert not led.unit.dark
    await set_the_clock(rig, -3 * HOUR)
    assert led.unit.dark


@pytest.mark.parametrize("what", ["notification", "effect"])
@pytest.mark.parametrize("error", [-40 * 365 * 24 * HOUR, -600, 600, 5 * HOUR])
async def test_what_is_not_over_ends_at_its_true_time(rig, led, what, error):
    end = rig.now + HOUR
    await start_an_hour_of(led, what)
    await rig.stop()
    await rig.wait(900)
    rig.clock.wall_origin += timedelta(seconds=error)
    await rig.start()
    await rig.wait(30)
    await set_the_clock(rig, error)
    await rig.wait(end - rig.now - 2)
    assert not led.unit.dark
    await rig.wait(4)
    assert led.unit.dark


@pytest.mark.parametrize("error", [-5 * HOUR, 5 * HOUR])
async def test_what_began_under_a_wrong_clock_is_saved_with_the_right_one(
    rig, led, error
):
    await rig.stop()
    rig.clock.wall_origin += timedelta(seconds=error)
    await rig.start()
    end = rig.now + HOUR
    await start_an_hour_of(led, "notification")
    await set_the_clock(rig, error)
    await rig.wait(10)
    await rig.cut_power()
    await rig.wait(end - rig.now - 2)
    assert not led.unit.dark
    await rig.wait(4)
    assert led.unit.dark
    assert all("is unavailable" in line for line in rig.take_warnings())


async def test_setting_the_clock_does_not_undo_a_command(rig, led):
    await start_an_hour_of(led, "effect")
    await rig.stop()
    rig.clock.wall_origin += timedelta(hours=5)
    await rig.start()
    await led.off()
    await set_the_clock(rig, 5 * HOUR)
    assert led.unit.dark
