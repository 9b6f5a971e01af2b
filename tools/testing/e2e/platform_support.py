"""What the tests of platforms share."""

import json

from support import BUILD, captured, contexts_by_kind

CGL_STAND_IN = BUILD / "lib" / "libcgl_stand_in.so"


def capture(*arguments, **options):
    """The renderers of a complete snapshot, by name. Their contexts are by kind."""
    return {it["name"]: {**it, "contexts": contexts_by_kind(it)} for it in captured(*arguments, **options)}


def offered(renderer):
    """The GL_VERSION of each context that was not refused."""
    return {
        kind: context["strings"]["GL_VERSION"]
        for kind, context in renderer["contexts"].items() if "strings" in context
    }


def renderer_file(write, *entries):
    """The arguments that select these entries."""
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
