"""Writes the registry's extension names and their IDs: extensions.py IDS_HEADER NAMES_INCLUDE"""

import sys

import registry


def main(ids_path: str, names_path: str) -> None:
    names = registry.extension_names()
    registry.write(ids_path, [
        "#pragma once",
        '#include "model/extension_set.h"',
        "namespace glgate {",
        "enum class ExtensionId : std::uint16_t {",
        *(f"  k{name}," for name in names),
        "};",
        "}  // namespace glgate",
    ])
    registry.write(names_path, [f'"{name}",' for name in names])


if __name__ == "__main__":
    main(*sys.argv[1:])
