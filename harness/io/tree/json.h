// JSON to and from a Node. A driver's bytes that are not UTF-8 travel as the private-use
// characters U+10FE80 to U+10FEFF, so that they come back as they were.
#pragma once

#include "io/tree/node.h"

namespace glgate {

inline constexpr std::size_t kMaxJsonValues = 2'000'000;

// Throws InputError, for a duplicate key too.
Node ParseJson(std::string_view text, const std::string& file,
               std::size_t max_values = kMaxJsonValues);

// Indented, with a final newline.
std::string JsonText(const Node& node);

// On one line, with no newline.
std::string JsonLine(const Node& node);

}  // namespace glgate
