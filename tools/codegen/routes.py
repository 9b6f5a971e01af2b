"""The ways in which a context comes to have a capability, as the catalogue's tables write them."""

import sys
from functools import cache

import registry


def cells(cell: str) -> list[str]:
    return cell.split(",") if cell else []


def enumerator(enum: str, word: str) -> str:
    return f"{enum}::k{word.title().replace('_', '')}"


@cache
def known_extensions() -> set[str]:
    return set(registry.extension_names())


def route_initializer(api: str, route: str) -> str:
    """A C++ Route, from a version and extensions that are joined by +."""
    terms = route.split("+")
    extensions = [term for term in terms if term.startswith("GL_")]
    version = next((term for term in terms if term not in extensions), "0.0")
    if unknown := set(extensions) - known_extensions():
        sys.exit(f"the registry has no {', '.join(unknown)}")
    quoted = ", ".join(f'"{name}"' for name in extensions)
    return f"{{{enumerator('Api', api)}, {{{version.replace('.', ', ')}}}, {{{quoted}}}}}"
