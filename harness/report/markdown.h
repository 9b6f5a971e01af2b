#pragma once

#include <string>
#include <string_view>

namespace glgate {

// `text` on one line, with nothing in it taken as Markdown or HTML, in a table cell or outside.
std::string MarkdownText(std::string_view text);

}  // namespace glgate
