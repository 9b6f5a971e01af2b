#pragma once

#include <string>
#include <string_view>

namespace glgate {

// The length in bytes of the character that `text` starts with; 0 if that is not valid UTF-8.
std::size_t Utf8Length(std::string_view text);

bool IsUtf8(std::string_view text);

void AppendUtf8(std::string& text, char32_t code_point);

// Makes text from a driver or a file safe for a terminal, XML and JSON. Control characters other
// than a newline, and bytes that are not valid UTF-8, are escaped as \xNN.
std::string Printable(std::string_view text);

// Like Printable, but escapes newlines too.
std::string PrintableLine(std::string_view text);

}  // namespace glgate
