// The one way in which files are read and written.
#pragma once

#include <string>
#include <string_view>

namespace glgate {

// For snapshots, dumps and benchmark results.
inline constexpr std::size_t kMaxDataBytes = 64 << 20;

// UTF-8 with \n line ends, from UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Bytes
// that are not UTF-8 are taken for Windows-1252, which includes Latin-1. Throws InputError.
std::string DecodeText(std::string bytes, const std::string& file);

// The decoded text of a file, or of stdin for "-". Throws InputError.
std::string ReadTextFile(const std::string& path, std::size_t max_bytes);

// What messages call it.
std::string ShownName(const std::string& path);

// Writes all of `text` or nothing; "-" is stdout. Throws InputError.
void WriteTextFile(const std::string& path, std::string_view text);

// Throws now what WriteTextFile would throw after a long run.
void CheckOutputFile(const std::string& path);

}  // namespace glgate
