// Converts between JSON and a Node. A driver's strings may have bytes that are not valid UTF-8,
// which JSON cannot hold. These are written as the private-use characters U+10FE80 to U+10FEFF, and
// read back as the original bytes.
#pragma once

#include "io/tree/node.h"

namespace glgate {

inline constexpr std::size_t kMaxJsonValues = 2'000'000;

// Throws InputError for invalid JSON and for a duplicate key.
Node ParseJson(std::string_view text, const std::string& file,
               std::size_t max_values = kMaxJsonValues);

// Indented JSON that ends with a newline.
std::string JsonText(const Node& node);

// JSON on one line, with no newline at the end.
std::string JsonLine(const Node& node);

}  // namespace glgate
