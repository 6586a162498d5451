"""Works a flow as the frontend does, and checks that all it shows has a string."""

import asyncio

import probatio

from homeassistant.core import callback
from homeassistant.helpers import config_validation as cv
from tests.rig import DOMAIN
from tests.strings import strings


class Dialog:
    def __init__(self, hass, manager, texts):
        self._hass = hass
        self._manager = manager
        self._texts = texts
        self.result = None
        self.text = ""
        """The description, or the reason for ending."""
        self.fields = {}
        self.error_texts = []
        self.progress = []

    @classmethod
    async def add_line(cls, hass, link):
        dialog = cls(hass, hass.config_entries.flow, strings()["config"])
        await dialog._open(DOMAIN, source="user")
        return await dialog.choose(link)

    @classmethod
    async def reconfigure(cls, rig, link):
        dialog = cls(rig.hass, rig.hass.config_entries.flow, strings()["config"])
        await dialog._open(DOMAIN, source="reconfigure", entry_id=rig.entry.entry_id)
        return await dialog.choose(link)

    @classmethod
    async def options(cls, rig):
        dialog = cls(rig.hass, rig.hass.config_entries.options, strings()["options"])
        return await dialog._open(rig.entry.entry_id)

    @classmethod
    async def add_display(cls, rig):
        return await cls._subentry(rig, source="user")

    @classmethod
    async def display_settings(cls, rig, display_id=1):
        subentry_id = rig.subentry(display_id).subentry_id
        return await cls._subentry(rig, source="reconfigure", subentry_id=subentry_id)

    @classmethod
    async def _subentry(cls, rig, **context):
        texts = strings()["config_subentries"]["display"]
        dialog = cls(rig.hass, rig.hass.config_entries.subentries, texts)
        return await dialog._open((rig.entry.entry_id, "display"), **context)

    @property
    def step(self):
        """The step on show, or how the dialog ended."""
        result = self.result
        return result.get("step_id") or result.get("reason") or result["type"].value

    @property
    def errors(self):
        return self.result.get("errors")

    @property
    def menu(self):
        return self.result["menu_options"]

    @property
    def entry(self):
        return self.result["result"]

    @property
    def filled_in(self):
        return _filled_in(self.fields.values())

    def choices(self, field):
        return self.fields[field]["selector"]["select"]["options"]

    async def choose(self, option):
        return await self._send({"next_step_id": option})

    async def start(self, **changes):
        """Submit the form as it is filled in, with changes. None empties a field."""
        values = self.filled_in | changes
        return await self._send({k: v for k, v in values.items() if v is not None})

    async def submit(self, **changes):
        """Submit the form, and sit through any progress bar."""
        await self.start(**changes)
        return await self.wait()

    async def wait(self):
        if self.result["type"] != "progress":
            return self
        await asyncio.sleep(0.5)  # It starts to listen only once it has been drawn.
        done = asyncio.Event()
        self.progress = []

        @callback
        def note(event):
            if "progress" in event.data:
                self.progress.append(event.data["progress"])
            else:
                done.set()

        stops = [
            self._hass.bus.async_listen(f"data_entry_flow_{event}", note)
            for event in ("progressed", "progress_update")
        ]
        async with asyncio.timeout(300):
            await done.wait()
        for stop in stops:
            stop()
        return await self._send(None)

    def close(self):
        self._manager.async_abort(self.result["flow_id"])

    async def _open(self, handler, **context):
        return self._show(await self._manager.async_init(handler, context=context))

    async def _send(self, data):
        flow_id = self.result["flow_id"]
        return self._show(await self._manager.async_configure(flow_id, data))

    def _show(self, result):
        self.result, text = result, ""
        match result["type"]:
            case "abort":
                text = self._texts["abort"][result["reason"]]
            case "create_entry":
                text = self._texts.get("create_entry", {}).get("default", "")
            case "progress":
                text = self._texts["progress"][result["progress_action"]]
            case "menu":
                step = self._texts["step"][self.step]
                assert set(self.menu) <= step["menu_options"].keys()
                text = step.get("description", "")
            case "form":
                step = self._texts["step"][self.step]
                fields = probatio.to_field_list(
                    result["data_schema"], custom_serializer=cv.custom_serializer
                )
                self.fields = {field["name"]: field for field in fields}
                _check_labels(fields, step)
                values = result.get("description_placeholders") or {}
                self.error_texts = [
                    self._texts["error"][error].format(**values)
                    for error in (self.errors or {}).values()
                ]
                text = step.get("description", "")
        self.text = text.format(**result.get("description_placeholders") or {})
        return self


def _filled_in(fields):
    values = {}
    for field in fields:
        value = field.get("description", {}).get(
            "suggested_value", field.get("default")
        )
        if "schema" in field:
            value = _filled_in(field["schema"]) or None
        if value is not None:
            values[field["name"]] = value
    return values


def _check_labels(fields, texts):
    for field in fields:
        name = field["name"]
        if "schema" in field:
            assert texts["sections"][name]["name"]
            if name != "source_names":  # A source's own name is its label.
                _check_labels(field["schema"], texts["sections"][name])
            continue
        assert texts["data"][name]
        assert texts["data_description"][name]
        select = field["selector"].get("select", {})
        if key := select.get("translation_key"):
            assert (
                set(select["options"]) <= strings()["selector"][key]["options"].keys()
            )
