"""Turns a capture of the vendors' drivers, on stdin, into the snapshot that is shipped as mesa-gpus."""

import json
import re
import sys
from typing import Any

Renderer = dict[str, Any]


def without_host(renderer: Renderer) -> Renderer:
    """Drops the DRM node, the device's index and the kernel's version, and adds Mesa's version."""
    strings = [context["strings"] for context in renderer["contexts"] if "strings" in context]
    for it in strings:
        # "(radeonsi, navi21, ACO, DRM 3.54, 6.1.0)" and "AMD CAYMAN (DRM 2.50.0 / 6.1.0)".
        it["GL_RENDERER"] = re.sub(r", DRM [^)]*| \(DRM [^)]*\)", "", it["GL_RENDERER"])
    properties = {name: value for name, value in renderer["properties"].items() if name.startswith("egl_")}
    properties["mesa"] = re.findall(r"Mesa (\d+(?:\.\d+)+)", strings[0]["GL_VERSION"])[0]
    kept = {key: value for key, value in renderer.items() if key != "device"}
    return kept | {"properties": properties}


def distinct_formats(formats: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Many configs differ only in what glgate does not record. The first of each is enough."""
    first: dict[str, dict[str, Any]] = {}
    for it in formats:
        first.setdefault(json.dumps(it | {"id": 0}), it)
    return list(first.values())


def capabilities_of(renderer: Renderer) -> str:
    """Equal for two GPUs that differ only in their names."""
    copy = json.loads(json.dumps(renderer)) | {"name": ""}
    for context in copy["contexts"]:
        context.get("strings", {}).pop("GL_RENDERER", None)
    return json.dumps(copy)


def compacted(renderers: list[Renderer]) -> list[Renderer]:
    groups: dict[str, list[Renderer]] = {}
    for renderer in sorted(map(without_host, renderers), key=lambda it: str(it["name"])):
        renderer["pixel_formats"] = distinct_formats(renderer["pixel_formats"])
        groups.setdefault(capabilities_of(renderer), []).append(renderer)
    for first, *others in groups.values():
        if others:
            first["properties"]["same_as"] = " ".join(it["name"] for it in others)
    return [group[0] for group in groups.values()]


def renderer_text(renderer: Renderer) -> str:
    """A line for the renderer and one for each context, so that a change shows which it touches."""
    def line(value: object) -> str:
        return json.dumps(value, separators=(",", ":"))

    head = line({key: value for key, value in renderer.items() if key != "contexts"})
    return head[:-1] + ',"contexts":[\n' + ",\n".join(map(line, renderer["contexts"])) + "]}"


def main() -> None:
    renderers = compacted(json.load(sys.stdin)["renderers"])
    print('{"format":1,"renderers":[\n' + ",\n".join(map(renderer_text, renderers)) + "]}")


if __name__ == "__main__":
    main()
