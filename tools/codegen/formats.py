"""Joins formats.tsv and format_promises.tsv, for catalogue.py."""

import sys
from collections import defaultdict
from fnmatch import fnmatchcase

from routes import cells, enumerator, route_initializer

Row = dict[str, str]
# For each format's name and each promise, the APIs and routes that make it.
Promises = dict[tuple[str, str], list[tuple[str, str]]]

PROMISES = ("sample", "filter", "render", "blend", "store", "precise")  # in the order of the C++ enum
MAKE_IT_EXIST = ("sample", "render", "exists")


def promises_by_format(formats: list[Row], promise_rows: list[Row]) -> Promises:
    promises: Promises = defaultdict(list)
    for row in promise_rows:
        if unknown := set(cells(row["promises"])) - {*PROMISES, *MAKE_IT_EXIST}:
            sys.exit(f"there is no promise {', '.join(unknown)}")
        for pattern in row["formats"].split():
            names = [it["name"] for it in formats if fnmatchcase(it["name"], "GL_" + pattern)]
            if not names:
                sys.exit(f"no format matches {pattern}")
            for key in ((name, promise) for name in names for promise in cells(row["promises"])):
                promises[key] += [(row["api"], route) for route in cells(row["since"])]
    return promises


def as_capability(row: Row, promises: Promises) -> Row:
    name = row["name"]
    routes = dict.fromkeys(route for promise in MAKE_IT_EXIST for route in promises[name, promise])
    if not routes:
        sys.exit(f"no context has {name}")
    return {"name": name, "test": f"format/{name}", "shape": "format", "direction": "more", "getter": "format",
            "section": "formats", "unsized_as": row["format"] if is_unsized(row) else "",
            **{f"{api}_extensions": ",".join(route for its_api, route in routes if its_api == api)
               for api in ("gl", "gles")}}


def is_unsized(row: Row) -> bool:
    return row["name"] in (row["format"], row["format"] + row["type"].removeprefix("GL").removesuffix("_OES"))


def definitions(formats: list[Row], promises: Promises, enums: dict[str, int]) -> list[str]:
    """Defines kFormatRows, in the order of `formats`."""
    arrays: dict[str, str] = {}  # Many formats share a list of routes.
    rows = []
    for row in formats:
        spans = []
        for promise in PROMISES:
            routes = ", ".join(route_initializer(*it) for it in dict.fromkeys(promises[row["name"], promise]))
            spans.append(arrays.setdefault(routes, f"kPromise{len(arrays)}") if routes else "{}")
        layout = [f'"{row["channels"]}"', f'{{{row["bits"]}}}', enumerator("Encoding", row["encoding"]),
                  hex(enums.get(row["format"], 0)), hex(enums.get(row["type"], 0)), str(not is_unsized(row)).lower(),
                  f'{{{row["block"]}}}', enumerator("Codec", row["codec"] or "none")]
        rows.append(f"  {{{{{', '.join(layout)}}}, {{{', '.join(spans)}}}}},")
    return [*(f"constexpr Route {name}[] = {{{routes}}};" for routes, name in arrays.items()),
            "constexpr FormatRow kFormatRows[] = {", *rows, "};"]
