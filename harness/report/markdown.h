#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace glgate {

// `text` on one line, with nothing in it taken as Markdown or HTML, in a table cell or outside.
std::string MarkdownText(std::string_view text);

using Cells = std::vector<std::string>;

// Escapes the cells, and shortens long cells and long tables. Empty if there are no rows.
std::string MarkdownTable(const Cells& heading, std::span<const Cells> rows);

}  // namespace glgate
