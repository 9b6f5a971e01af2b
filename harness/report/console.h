// A run as a person reads it in a terminal or a CI log.
#pragma once

#include "results/run.h"

namespace glgate {

struct ConsoleOptions {
  bool verbose = false;  // every test, not only those that need attention
  bool color = false;
};

// A line for each renderer and context, the tests that need attention in full, and a summary.
std::string ConsoleText(const Run& run, const ConsoleOptions& options);

// Lines after the first start with `indent` spaces. Control characters are spelled out.
std::string Indented(std::string_view text, std::size_t indent);

}  // namespace glgate
