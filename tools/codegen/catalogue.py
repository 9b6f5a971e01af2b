"""Turns the catalogue's two tables into C++.

Usage: catalogue.py CAPABILITIES_TSV LIMITS_TSV NAMES_OUTPUT ROWS_OUTPUT
"""

import sys
from collections import defaultdict

import registry

Row = dict[str, str]

WINDOW_SYSTEMS = ("EGL", "GLX", "WGL", "CGL", "OSMesa")
# The names of these are glgate's own, so the registry has no enum for them.
GETTERS_WITHOUT_ENUM = ("precision", "counter", "test_draw", "platform")


def cells(cell: str) -> list[str]:
    return cell.split(",") if cell else []


def enumerator(enum: str, word: str) -> str:
    return f"{enum}::k{word.title().replace('_', '')}"


def limit_as_capability(row: Row) -> Row:
    """Fills in the columns that are the same for all limits, or follow from the others."""
    shape = "range" if row["direction"] == "range" else "number" if row["size"] == "1" else "tuple"
    return row | {"test": f"limit/{row['name']}", "shape": shape, "section": "limits"}


def routes(row: Row, known_extensions: set[str]) -> list[str]:
    """One initializer for each way in which the query becomes valid."""
    result = []
    for api in ("gl", "gles"):
        since = [word for word in row[api].replace("any", "0.0").split() if word not in ("-", "compat")]
        for route in since + cells(row[f"{api}_extensions"]):
            terms = route.split("+")
            extensions = [term for term in terms if term.startswith("GL_")]
            version = next((term for term in terms if term not in extensions), "0.0")
            if unknown := set(extensions) - known_extensions:
                sys.exit(f"{row['name']}: the registry has no {', '.join(unknown)}")
            quoted = ", ".join(f'"{name}"' for name in extensions)
            result.append(f"{{{enumerator('Api', api)}, {{{version.replace('.', ', ')}}}, {{{quoted}}}}}")
    return result


def initializer(row: Row, routes_array: str, twin_index: int, enums: dict[str, int]) -> str:
    kind, test_name = row["test"].split("/")
    members = {
        "name": f'"{row["name"]}"',
        "kind": enumerator("Kind", kind),
        "test_name": f'"{test_name}"',
        "shape": enumerator("Shape", row["shape"]),
        "size": row["size"] or "1",
        "direction": enumerator("Direction", row["direction"]),
        "role": enumerator("Role", row["role"] or "plain"),
        "twin_index": str(twin_index),
        "scope": enumerator("Scope", "renderer" if row["window_system"] else "context"),
        "routes": routes_array,
        "compatibility_only": str(row["gl"].endswith("compat")).lower(),
        "window_system": f'"{row["window_system"].replace("any", "")}"',
        "refused_by": f'"{row["refused_by"]}"',
        "getter": enumerator("Getter", row["getter"]),
        "gl_enum": hex(0 if row["getter"] in GETTERS_WITHOUT_ENUM else enums[row["name"]]),
        "query": "{" + ", ".join(hex(enums[argument]) for argument in cells(row["query"])) + "}",
        "section": f'"{row["section"]}"',
        "yaml_key": f'"{row["yaml_key"]}"',
    }
    return "{" + ", ".join(f".{name} = {value}" for name, value in members.items()) + "}"


def limit_spellings(rows: list[Row], enums: dict[str, int]) -> dict[str, int]:
    """The index of each limit's row, by every name that the limit has."""
    names_of = defaultdict(list)
    for name, value in enums.items():
        names_of[value].append(name)
    spellings: dict[str, int] = {}
    for index, row in enumerate(rows):
        if row["section"] != "limits":
            continue
        name = row["name"]
        registered = [name] if row["getter"] in GETTERS_WITHOUT_ENUM else names_of[enums[name]]
        for spelling in registered + cells(row["aliases"]):
            if spellings.setdefault(spelling, index) != index:
                sys.exit(f"{name}: {spelling} already has a row")
    return spellings


def definitions(rows: list[Row]) -> list[str]:
    enums = {
        node.attrib["name"]: int(node.attrib["value"], 0)
        for node in registry.load("gl").iterfind("enums/enum")
    }
    known_extensions = set(registry.extension_names())
    index_of = {row["name"]: index for index, row in enumerate(rows)}
    twins = {row["name"]: row["twin"] for row in rows if row["twin"]}
    twins |= {components: vectors for vectors, components in twins.items()}

    arrays, initializers = [], []
    for index, row in enumerate(rows):
        if own_routes := routes(row, known_extensions):
            arrays.append(f"constexpr Route kRoutes{index}[] = {{{', '.join(own_routes)}}};")
        twin_index = index_of[twins[row["name"]]] if row["name"] in twins else -1
        initializers.append(f"  {initializer(row, f'kRoutes{index}' if own_routes else '{}', twin_index, enums)},")
    return [
        *arrays,
        "constinit const Capability kCatalogue[] = {", *initializers, "};",
        "constexpr Spelling kLimitSpellings[] = {",
        *(f'  {{"{name}", {index}}},' for name, index in sorted(limit_spellings(rows, enums).items())),
        "};",
    ]


def platform_function(window_system: str, rows: list[Row]) -> str:
    """A function with a parameter for each capability that a platform of this window system must give."""
    own = {
        row["name"]: index for index, row in enumerate(rows)
        if row["getter"] == "platform" and row["window_system"] in ("any", window_system)
    }
    parameters = ", ".join(f"Value {name}" for name in own)
    body = "".join(f"Record(values, kCatalogue[{index}], std::move({name})); " for name, index in own.items())
    return f"inline Values {window_system.title()}Values({parameters}) {{ Values values; {body}return values; }}"


def declarations(rows: list[Row]) -> list[str]:
    return [
        f"extern const Capability kCatalogue[{len(rows)}];",
        f"inline constexpr std::size_t kFirstLimitIndex = {sum(row['section'] != 'limits' for row in rows)};",
        *(f"inline constexpr const Capability& {row['constant']} = kCatalogue[{index}];"
          for index, row in enumerate(rows) if row["constant"]),
        *(platform_function(window_system, rows) for window_system in WINDOW_SYSTEMS),
    ]


def main(capabilities_path: str, limits_path: str, names_path: str, rows_path: str) -> None:
    limits = sorted(registry.read_table(limits_path), key=lambda row: row["name"])
    # A column that a table lacks is empty.
    rows: list[Row] = [
        defaultdict(str, row)
        for row in [*registry.read_table(capabilities_path), *map(limit_as_capability, limits)]
    ]
    registry.write(names_path, declarations(rows))
    registry.write(rows_path, definitions(rows))


if __name__ == "__main__":
    main(*sys.argv[1:])
