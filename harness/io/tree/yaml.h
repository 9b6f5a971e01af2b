#pragma once

#include "io/tree/fields.h"

namespace glgate {

inline constexpr std::size_t kMaxYamlBytes = 2 << 20;

// One YAML document, from DecodeText. Refuses all that yaml-cpp would let weaken a gate: a second
// document, a quote that is never closed, a tag. Errors that leave the rest readable, such as a
// duplicate key, go to `errors`; the others throw InputError.
Node ParseYaml(std::string_view text, const std::string& file, ErrorList& errors);

// Calls `read` for each item of a file that holds `format` and one list, such as `waivers`.
// Throws an InputError that has every error.
void ReadYamlList(std::string_view text, const std::string& file, std::string_view key,
                  const NodeReader& read);

}  // namespace glgate
