"""Generates the types, enums and function table of every GL and ES version and extension.

Usage: gl_api.py TYPES_H FUNCTIONS_INC FUNCTION_NAMES_INC

Many files include the first two, so they hold only declarations: one line for each enum and function.
"""

import re
import sys
import xml.etree.ElementTree as ET

import registry

# The types of <KHR/khrplatform.h> that are not a standard type under the same name.
KHRONOS_TYPES = {"float_t": "float", "ssize_t": "std::ptrdiff_t"}

# GCC's time to compile a struct grows with the square of its members, so the table inherits them
# from many small ones.
MEMBERS_PER_PART = 50

TYPES_START = """#pragma once

#include <cstddef>
#include <cstdint>

#ifdef _WIN32
#define GLGATE_GL_CALL __stdcall
#else
#define GLGATE_GL_CALL
#endif
"""


def standard_type(khronos_type: re.Match[str]) -> str:
    return KHRONOS_TYPES.get(khronos_type[1], f"std::{khronos_type[1]}")


def type_declarations(root: ET.Element) -> list[str]:
    lines = []
    for node in root.iterfind("types/type"):
        if node.get("name") == "khrplatform":
            continue
        for calling_convention in node.iterfind("apientry"):
            calling_convention.text = "GLGATE_GL_CALL"
        lines.append(re.sub(r"khronos_(\w+)", standard_type, "".join(node.itertext())))
    return lines


def enum_definitions(root: ET.Element) -> list[str]:
    # GL_ACTIVE_PROGRAM_EXT has another value in each API. Desktop GL's is also GL_CURRENT_PROGRAM.
    return [f"#define {node.attrib['name']} {node.attrib['value']}{node.get('type', '')}"
            for node in root.iterfind("enums/enum") if node.get("api") != "gl"]


def type_of(declaration: ET.Element) -> str:
    """The type of a parameter or a result. An array parameter becomes a pointer."""
    before, _, after = "".join(
        [declaration.text or "",
         *(("@" if part.tag == "name" else part.text or "") + (part.tail or "") for part in declaration)]
    ).partition("@")
    return before.strip() + ("*" if "[" in after else "")


def signatures(root: ET.Element) -> dict[str, str]:
    return {
        prototype.findtext("name", ""):
            f"{type_of(prototype)}({', '.join(map(type_of, command.iterfind('param')))})"
        for command in root.iterfind("commands/command") for prototype in command.iterfind("proto")}


def table_definition(names: list[str], functions: dict[str, str]) -> list[str]:
    lines = []
    parts = []
    for first in range(0, len(names), MEMBERS_PER_PART):
        parts.append(f"GlFunctions{first}")
        lines += [f"struct {parts[-1]} {{",
                  *(f"  GlFunction<{functions[name]}> {name.removeprefix('gl')};"
                    for name in names[first:first + MEMBERS_PER_PART]),
                  "};"]
    return [*lines, f"struct GlFunctions : {', '.join(parts)} {{}};"]


def main(types_path: str, functions_path: str, names_path: str) -> None:
    root = registry.load("gl")
    functions = signatures(root)
    core = {command.attrib["name"] for api in ("gl", "gles2")
            for command in root.iterfind(f"feature[@api='{api}']/require/command")}
    names = sorted(functions, key=lambda name: (name not in core, name))
    registry.write(types_path, [TYPES_START, *type_declarations(root), *enum_definitions(root)])
    registry.write(functions_path, table_definition(names, functions))
    registry.write(names_path, [
        f"constexpr std::size_t kCoreFunctionCount = {len(core)};",
        "constexpr const char* kFunctionNames[] = {", *(f'  "{name}",' for name in names), "};"])


if __name__ == "__main__":
    main(*sys.argv[1:])
