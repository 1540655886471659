"""Checks calls, answers and events against VK's own JSON schema (VKCOM/vk-api-schema, 5.199), which is not ours.

No validator reads its dialect: `required` is a property's own flag as in draft 3, beside draft 4's `allOf` and `oneOf`.
"""

import json
from functools import cache

from tests.cases import OUTSIDE

FOLDER = OUTSIDE / "vk-schema"
_TYPES = {"object": dict, "array": list, "string": str, "integer": int, "number": int | float, "boolean": bool}
_RANGES = {"int32": range(-(2**31), 2**31), "int64": range(-(2**63), 2**63)}


@cache
def _loaded(kind, part):
    return [json.loads(path.read_bytes())[part] for path in FOLDER.glob(f"*-{kind}.json")]


@cache
def _methods():
    return {method["name"]: method for methods in _loaded("methods", "methods") for method in methods}


@cache
def _definitions():
    parts = _loaded("objects", "definitions") + _loaded("responses", "definitions")
    return {name: definition for part in parts for name, definition in part.items()}


def _faults(value, schema, path):
    if "$ref" in schema:  # the folder lacks some of VK's files
        yield from _faults(value, _definitions().get(schema["$ref"].rpartition("/")[2], {}), path)
    kinds = schema.get("type", [])
    if kinds and not any(isinstance(value, _TYPES[kind]) for kind in ([kinds] if isinstance(kinds, str) else kinds)):
        yield f"{path} is not {kinds}"
        return
    for part in schema.get("allOf", ()):
        yield from _faults(value, part, path)
    if "oneOf" in schema and all(list(_faults(value, part, path)) for part in schema["oneOf"]):
        yield f"{path} is none of its forms"
    if "enum" in schema and value not in schema["enum"]:
        yield f"{path} may not be {value!r}"
    if isinstance(value, int):
        in_range = value in _RANGES.get(schema.get("format"), [value])
        if not (in_range and schema.get("minimum", value) <= value <= schema.get("maximum", value)):
            yield f"{path} is out of range"
    if isinstance(value, str | list) and len(value) > schema.get("maxLength", schema.get("maxItems", len(value))):
        yield f"{path} is too long"
    if isinstance(value, list):
        for item in value:
            yield from _faults(item, schema.get("items", {}), f"{path}[]")
    for name, part in schema.get("properties", {}).items():
        if name in value:
            yield from _faults(value[name], part, f"{path}.{name}")
        elif part.get("required"):
            yield f"{path}.{name} is missing"


def _typed(text, schema):
    """A form's field as the value that it stands for."""
    kind = schema.get("type")
    if kind == "array":
        return [_typed(item, schema["items"]) for item in text.split(",")]
    if kind == "boolean":
        return {"0": False, "1": True}.get(text, text)
    if kind == "integer":
        return int(text) if text.removeprefix("-").isdigit() else text
    return text


def call_faults(name, fields):
    if not FOLDER.is_dir():
        return []
    method = _methods().get(name)
    if not method or "group" not in method["access_token_type"]:
        return [f"{name} is not for a community's key"]
    known = {parameter["name"]: parameter for parameter in method.get("parameters", ())}
    faults = [f"{key} is unknown" for key in fields.keys() - known.keys() - {"v"}]
    for key, parameter in known.items():
        if key == "keyboard" and key in fields:
            faults += _faults(json.loads(fields[key]), {"$ref": "/messages_keyboard"}, key)
        elif key in fields:
            faults += _faults(_typed(fields[key], parameter), parameter, key)
        elif parameter.get("required"):
            faults.append(f"{key} is missing")
    return faults


def answer_faults(name, answer):
    if not FOLDER.is_dir():
        return []
    forms = [list(_faults(answer, form, name)) for form in _methods()[name]["responses"].values()]
    return min(forms, key=len)


def event_faults(event):
    """The schema describes a press, but lacks its name among the types, and calls its payload a string."""
    if not FOLDER.is_dir():
        return []
    kind, about = event["type"], event["object"]
    if kind == "message_event":
        event, about = event | {"type": "message_new"}, about | {"payload": json.dumps(about["payload"])}
    form = "callback_message" if kind in ("message_edit", "message_reply") else f"callback_{kind}"
    return [*_faults(event, {"$ref": "/callback_base"}, kind), *_faults(about, {"$ref": f"/{form}"}, kind)]
