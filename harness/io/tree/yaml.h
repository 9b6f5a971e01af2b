#pragma once

#include "io/tree/fields.h"

namespace glgate {

inline constexpr std::size_t kMaxYamlBytes = 2 << 20;

// Parses one YAML document, whose text comes from DecodeText. Refuses input from which yaml-cpp
// would silently drop a requirement: a second document, an unclosed quote or a tag. Errors that
// leave the rest readable, such as a duplicate key, are added to `errors`. The others throw
// InputError.
Node ParseYaml(std::string_view text, const std::string& file, ErrorList& errors);

// Reads a file that has only `format` and one list under `key`, such as `waivers`, and calls `read`
// for each item. Throws all the errors in one InputError.
void ReadYamlList(std::string_view text, const std::string& file, std::string_view key,
                  const NodeReader& read);

}  // namespace glgate
