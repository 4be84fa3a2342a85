"""The technical report of a check. It is for the maintainers, so it is in English."""

from collections import Counter
from urllib.parse import urlencode

from homeassistant.const import __version__
from homeassistant.core import HomeAssistant
from homeassistant.loader import async_get_loaded_integration

from ...connection.link import Link
from ...const import DOMAIN
from .progress import CheckProgress

# The manifest's links name this owner until the project has been published.
_UNPUBLISHED = "OWNER"
_RESULTS = {True: "confirmed", False: "contradicted", None: "not tried"}


def technical_report(hass: HomeAssistant, link: Link, progress: CheckProgress) -> str:
    """Return the chip check's report for a bug: model, versions and test results.

    No light is named in it.
    """
    adapter = link.worker.bus.adapter
    # A backtick could end the code block in which the report is shown.
    adapter_name = adapter.name.replace("`", "") if adapter else ""
    version = async_get_loaded_integration(hass, DOMAIN).version
    kinds = Counter(fixture.kind for fixture in progress.fixtures.values())
    lines = [
        f"Model: {link.config.model.name} at {link.config.address:#04x}",
        f"Adapter: {adapter_name or 'unknown'}",
        f"Versions: Lumissil LED {version}, Home Assistant {__version__}",
        f"Lights: {', '.join(f'{count} {kind}' for kind, count in kinds.items())}",
        *(f"{fact}: {_RESULTS[result]}" for fact, result in progress.facts.items()),
    ]
    orders = {", ".join(seen.values()) for seen in progress.seen_colors.values()}
    lines += [f"colors_seen: {order}" for order in sorted(orders)]
    if progress.clock_rate is not None:
        lines.append(f"clock_rate: {progress.clock_rate:.2f}")
    return "\n".join(lines)


def new_issue_url(hass: HomeAssistant, model_name: str, report: str) -> str | None:
    """Return a link to a new issue that holds a report, if the project has a URL."""
    tracker = async_get_loaded_integration(hass, DOMAIN).issue_tracker
    if tracker is None or _UNPUBLISHED in tracker.split("/"):
        return None
    # Apart from the first two, these are the ids of the fields in the issue's template.
    query = {
        "template": "bug.yml",
        "title": f"Check of an {model_name}",
        "board": model_name,
        "what": "I ran Check the chip.",
        "check": report,
    }
    return f"{tracker}/new?{urlencode(query)}"
