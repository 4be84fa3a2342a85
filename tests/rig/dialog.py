"""A flow as its user sees it. Every form on the way must be fully translated."""

from probatio import to_field_list

from homeassistant.data_entry_flow import FlowResultType, section
from homeassistant.helpers import config_validation as cv

from .translations import check_fields, render


class Dialog:
    def __init__(self, hass, manager, texts, result):
        self._hass = hass
        self._manager = manager
        self._texts = texts
        self._show(result)

    def _show(self, result):
        self.result = result
        self.step = result.get("step_id")
        self.errors = result.get("errors") or {}
        facts = result.get("description_placeholders")
        self.text = ""
        if result["type"] is FlowResultType.ABORT:
            self.text = render(self._texts["abort"][result["reason"]], facts)
        elif result["type"] is FlowResultType.FORM:
            texts = self._texts["step"][self.step]
            check_fields(result["data_schema"], texts)
            to_field_list(result["data_schema"], custom_serializer=cv.custom_serializer)
            shown = [texts["title"], texts.get("description", "")]
            shown += [self._texts["error"][key] for key in self.errors.values()]
            self.text = " ".join(render(text, facts) for text in shown)

    @property
    def done(self):
        saved = self.result.get("reason") == "reconfigure_successful"
        return saved or self.result["type"] is FlowResultType.CREATE_ENTRY

    @property
    def fields(self):
        """Return the selectors by their markers, also those inside sections."""
        fields = {}
        for marker, selector in self.result["data_schema"].schema.items():
            inside = isinstance(selector, section)
            fields |= selector.schema.schema if inside else {marker: selector}
        return fields

    @property
    def values(self):
        """Return what the form is filled in with."""
        values = {}
        for marker in self.fields:
            if (
                suggested := (marker.description or {}).get("suggested_value")
            ) is not None:
                values[str(marker)] = suggested
            elif callable(marker.default):
                values[str(marker)] = marker.default()
        return values

    def choices(self, field):
        """Return a drop-down's labels by value."""
        return dict(
            (option, option) if isinstance(option, str) else option.values()
            for option in self.fields[field].config["options"]
        )

    async def submit(self, **typed):
        self._show(await self._manager.async_configure(self.result["flow_id"], typed))
        await self._hass.async_block_till_done()
        return self

    async def close(self):
        self._manager.async_abort(self.result["flow_id"])
        await self._hass.async_block_till_done()
