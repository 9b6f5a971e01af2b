"""Helpers for the tests of platforms."""

import json

from support import BUILD, captured, contexts_by_kind

CGL_STAND_IN = BUILD / "lib" / "libcgl_stand_in.so"


def capture(*arguments, **options):
    """Captures a complete snapshot. Returns its renderers by name, each with its contexts by kind."""
    return {it["name"]: {**it, "contexts": contexts_by_kind(it)} for it in captured(*arguments, **options)}


def offered(renderer):
    """The GL_VERSION of each context that was not refused."""
    return {
        kind: context["strings"]["GL_VERSION"]
        for kind, context in renderer["contexts"].items() if "strings" in context
    }


def renderer_file(write, *entries):
    """Writes a renderer file with these entries, and returns the arguments that select it."""
    return "--renderers", write("renderers.yaml", json.dumps({"renderers": entries}))


def egl_devices(kinds):
    """The environment in which EGL lists these devices; see tools/testing/stand_ins/egl_devices.cpp."""
    return {
        "__EGL_VENDOR_LIBRARY_FILENAMES": str(BUILD / "lib" / "egl_devices.json"),
        "EGL_STAND_IN": kinds,
        "LIBGL_ALWAYS_SOFTWARE": "0",
    }


def hidden(write, *libraries):
    """The environment in which these libraries cannot be loaded."""
    return {"LD_LIBRARY_PATH": str([write(f"hidden/{name}", "") for name in libraries][0].parent)}
