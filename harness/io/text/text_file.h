// Every text file is read and written through these functions.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace glgate {

// The max size of a snapshot, a dump or a file of benchmark results.
inline constexpr std::size_t kMaxDataBytes = 64 << 20;

// Converts a file's bytes to UTF-8 with \n line ends. The input may be UTF-8, UTF-16 or UTF-32,
// with or without a byte-order mark. Bytes that are not valid UTF-8 are read as Windows-1252, which
// includes Latin-1. Throws InputError.
std::string DecodeText(std::string bytes, const std::string& file);

// The decoded text of a file, or of stdin for "-". Throws InputError.
std::string ReadTextFile(const std::string& path, std::size_t max_bytes);

// The name of an input in messages: its path, or "stdin" for "-".
std::string ShownName(const std::string& path);

// Writes `text` to a file, or to stdout for "-". A failed write leaves the old file as it was.
// Throws InputError.
void WriteTextFile(const std::string& path, std::string_view text);

// Throws InputError if `path` cannot be written. Call it before a long run, so that the run's
// results are not lost at the end.
// It also throws if `path` is one of the command's `inputs`, under any name or through a link.
void CheckOutputFile(const std::string& path, std::span<const std::string> inputs = {});

}  // namespace glgate
