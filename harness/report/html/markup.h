// The small pieces of the page. Each takes plain text and returns HTML.
#pragma once

#include <span>
#include <string>

#include "model/verdict.h"

namespace glgate::html {

// Safe in an element and in a quoted attribute. Control characters are spelled out.
std::string Escaped(std::string_view text);

// Both return "" if they have no content.
std::string Block(std::string_view css_class, std::string_view text);
std::string List(std::string_view css_class, std::span<const std::string> items);

// The verdict's name, after a symbol, so that it can be read without colour.
std::string Badge(Verdict verdict);

// `table` is HTML. The frame scrolls, by keyboard too.
std::string Framed(std::string_view label, std::string_view table);

// A table's head.
std::string Head(std::span<const std::string> titles);

}  // namespace glgate::html
