"""Drives a config, options or subentry flow, and shows it as its user sees it."""

from probatio import to_field_list

from homeassistant.data_entry_flow import FlowResultType, section
from homeassistant.helpers import config_validation as cv

from .translations import check_fields, render


class Dialog:
    """An open flow, at its current step.

    `step` is the step's id, `errors` has the error keys by field, and `text` is the
    English title, description and errors. Any form on the way that is not fully
    translated fails the test.
    """

    def __init__(self, hass, manager, texts, result):
        self._hass = hass
        self._manager = manager
        self._texts = texts
        self._show(result)

    def _show(self, result):
        """Take a flow result as the current step, and check and render its texts."""
        self.result = result
        self.step = result.get("step_id")
        self.errors = result.get("errors") or {}
        placeholders = result.get("description_placeholders")
        self.text = ""
        if result["type"] is FlowResultType.ABORT:
            self.text = render(self._texts["abort"][result["reason"]], placeholders)
        elif result["type"] is FlowResultType.FORM:
            texts = self._texts["step"][self.step]
            check_fields(result["data_schema"], texts)
            self._check_errors_in_sections()
            to_field_list(result["data_schema"], custom_serializer=cv.custom_serializer)
            shown = [texts["title"], texts.get("description", "")]
            shown += [self._texts["error"][key] for key in self.errors.values()]
            self.text = " ".join(render(text, placeholders) for text in shown)

    def _check_errors_in_sections(self):
        """Require a field's error on its section too, where the frontend shows it."""
        self.errors = dict(self.errors)
        for name, part in self.result["data_schema"].schema.items():
            if isinstance(part, section):
                for field in self.errors.keys() & part.schema.schema.keys():
                    assert self.errors.pop(name) == self.errors[field]
                    assert not part.options["collapsed"]

    @property
    def done(self):
        """Return whether the flow has ended by creating or updating an entry."""
        saved = self.result.get("reason") == "reconfigure_successful"
        return saved or self.result["type"] is FlowResultType.CREATE_ENTRY

    @property
    def fields(self):
        """Return the form's selectors by field, including those inside sections."""
        fields = {}
        for marker, selector in self.result["data_schema"].schema.items():
            if isinstance(selector, section):
                fields |= selector.schema.schema
            else:
                fields[marker] = selector
        return fields

    @property
    def values(self):
        """Return the suggested or default value of each field that has one."""
        values = {}
        for marker in self.fields:
            suggested = (marker.description or {}).get("suggested_value")
            if suggested is not None:
                values[str(marker)] = suggested
            elif callable(marker.default):
                values[str(marker)] = marker.default()
        return values

    def choices(self, field):
        """Return the labels of a drop-down field's options, by option value."""
        labels = {}
        for option in self.fields[field].config["options"]:
            if isinstance(option, str):
                labels[option] = option
            else:
                labels[option["value"]] = option["label"]
        return labels

    async def submit(self, **user_input):
        """Submit the form, move on to the next step, and return this dialog."""
        result = await self._manager.async_configure(self.result["flow_id"], user_input)
        self._show(result)
        await self._hass.async_block_till_done()
        return self

    async def fetch_again(self):
        """Ask for the current step again, as a browser may, and return this dialog."""
        self._show(await self._manager.async_configure(self.result["flow_id"]))
        return self

    async def close(self):
        """Abort the flow, as when the user closes the dialog."""
        self._manager.async_abort(self.result["flow_id"])
        await self._hass.async_block_till_done()
