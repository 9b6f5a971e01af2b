#pragma once

#include <string>
#include <string_view>

namespace glgate {

// The length in bytes of the character that `text` starts with; 0 if that is not valid UTF-8.
std::size_t Utf8Length(std::string_view text);

bool IsUtf8(std::string_view text);

void AppendUtf8(std::string& text, char32_t code_point);

// Text from a driver or a file, made safe for a terminal, XML and JSON: control characters other
// than a newline, and bytes that are not UTF-8, are spelled out as \xNN.
std::string Printable(std::string_view text);

// As Printable, with newlines spelled out too.
std::string PrintableLine(std::string_view text);

}  // namespace glgate
