// Removes what terminals, logs, mail and web pages add to a tool's output.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/dumps/lines.h"

namespace glgate {

// Removes the markup that can be anywhere in a line: colour codes, Markdown's emphasis and escapes,
// and HTML's tags for text.
std::string PlainText(std::string_view text);

// Splits the result of PlainText into lines, and removes quoting, bullets and log prefixes from
// each. Throws InputError if there are too many.
std::vector<Line> PastedLines(std::string_view text, const std::string& file);

}  // namespace glgate
