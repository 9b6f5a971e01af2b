#include "io/text/text_file.h"

#include <algorithm>
#include <filesystem>
#include <optional>
#include <system_error>

#include "base/diagnostic.h"
#include "base/fmt.h"
#include "base/utf8.h"
#include "os/files.h"

namespace glgate {
namespace {

// UTF-16 or UTF-32, in either byte order.
struct WideEncoding {
  std::size_t width;  // bytes per code unit
  bool big_endian;
};

char32_t FirstCodeUnit(std::string_view bytes, WideEncoding encoding) {
  char32_t unit = 0;
  for (std::size_t i = 0; i < encoding.width; ++i) {
    const char byte = bytes[encoding.big_endian ? i : encoding.width - 1 - i];
    unit = unit << 8 | static_cast<unsigned char>(byte);
  }
  return unit;
}

// Detects the encoding as YAML does: from a byte-order mark, or else from the zero bytes around the
// first character, which must then be ASCII.
std::optional<WideEncoding> WideEncodingOf(std::string_view bytes) {
  for (const WideEncoding encoding : {WideEncoding{4, false}, {4, true}, {2, false}, {2, true}}) {
    if (bytes.size() < encoding.width) continue;
    const char32_t first = FirstCodeUnit(bytes, encoding);
    if (first == 0xFEFF || (first > 0 && first < 0x80)) return encoding;
  }
  return std::nullopt;
}

Location EndOf(std::string_view text, const std::string& file) {
  return {file, static_cast<int>(std::count(text.begin(), text.end(), '\n')) + 1};
}

std::string FromWide(std::string_view bytes, WideEncoding encoding, const std::string& file) {
  std::string text;
  const auto broken = [&] {
    return InputError(EndOf(text, file),
                      fmt::format("not valid UTF-{}, or cut short", encoding.width * 8));
  };
  const auto take = [&] {
    if (bytes.size() < encoding.width) throw broken();
    const char32_t unit = FirstCodeUnit(bytes, encoding);
    bytes.remove_prefix(encoding.width);
    return unit;
  };
  while (!bytes.empty()) {
    char32_t code_point = take();
    if (code_point >= 0xD800 && code_point < 0xE000) {
      const char32_t low = take();
      if (code_point >= 0xDC00 || low < 0xDC00 || low >= 0xE000) throw broken();
      code_point = 0x10000 + ((code_point - 0xD800) << 10) + (low - 0xDC00);
    }
    if (code_point > 0x10FFFF) throw broken();
    AppendUtf8(text, code_point);
  }
  return text;
}

// Converts only the bytes that are not valid UTF-8, because a file that several editors have saved
// may mix the two encodings.
std::string FromWindows1252(std::string_view bytes) {
  constexpr std::u16string_view kFrom0x80 = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  std::string text;
  while (!bytes.empty()) {
    const std::size_t length = Utf8Length(bytes);
    const auto byte = static_cast<unsigned char>(bytes[0]);
    if (length == 0) AppendUtf8(text, byte < 0xA0 ? kFrom0x80[byte - 0x80] : byte);
    text += bytes.substr(0, length);
    bytes.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return text;
}

std::string WithUnixLineEnds(std::string text) {
  if (text.find('\r') == std::string::npos) return text;
  std::string unix_text;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] != '\r') {
      unix_text += text[i];
    } else if (text[i + 1] != '\n') {
      unix_text += '\n';
    }
  }
  return unix_text;
}

bool IsAscii(std::string_view bytes) {
  unsigned char all = 0;
  for (const char byte : bytes) all |= static_cast<unsigned char>(byte);
  return all < 0x80;
}

// Writing to a device such as /dev/null or a terminal replaces nothing, so only files count.
bool IsSameRegularFile(const std::string& a, const std::string& b) {
  if (a == "-" || b == "-") return false;
  const std::filesystem::path first(std::u8string(a.begin(), a.end()));
  const std::filesystem::path second(std::u8string(b.begin(), b.end()));
  std::error_code ignored;
  return std::filesystem::is_regular_file(first, ignored) &&
         std::filesystem::equivalent(first, second, ignored);
}

[[noreturn]] void RefuseOutput(const std::string& path, const std::system_error& error) {
  throw InputError({path == "-" ? "stdout" : path}, "cannot write: " + error.code().message());
}

}  // namespace

std::string DecodeText(std::string bytes, const std::string& file) {
  std::string text = std::move(bytes);
  if (const std::optional<WideEncoding> encoding = WideEncodingOf(text)) {
    text = FromWide(text, *encoding, file);
  } else if (!IsAscii(text) && !IsUtf8(text)) {
    text = FromWindows1252(text);
  }
  if (text.starts_with("\xEF\xBB\xBF")) text.erase(0, 3);
  text = WithUnixLineEnds(std::move(text));
  if (const std::size_t nul = text.find('\0'); nul != std::string::npos) {
    throw InputError(EndOf(text.substr(0, nul), file), "not a text file: it has a NUL byte");
  }
  return text;
}

std::string ShownName(const std::string& path) { return path == "-" ? "stdin" : path; }

std::string ReadTextFile(const std::string& path, std::size_t max_bytes) {
  const auto too_large = [&] {
    return InputError({ShownName(path)},
                      fmt::format("larger than the limit of {} MiB", max_bytes >> 20));
  };
  // Only a regular file has a size before it is read.
  std::error_code no_size;
  const std::uintmax_t size =
      std::filesystem::file_size(std::u8string(path.begin(), path.end()), no_size);
  if (path != "-" && !no_size && size > max_bytes) throw too_large();

  std::string bytes;
  try {
    bytes = os::ReadFile(path, max_bytes);
  } catch (const std::system_error& error) {
    throw InputError({ShownName(path)}, "cannot read: " + error.code().message());
  }
  if (bytes.size() > max_bytes) throw too_large();
  return DecodeText(std::move(bytes), ShownName(path));
}

void WriteTextFile(const std::string& path, std::string_view text) {
  try {
    os::WriteFileWhole(path, text);
  } catch (const std::system_error& error) {
    RefuseOutput(path, error);
  }
}

void CheckOutputFile(const std::string& path, std::span<const std::string> inputs) {
  for (const std::string& input : inputs) {
    if (IsSameRegularFile(path, input == "-" ? "/dev/stdin" : input)) {
      throw InputError({path}, "this output would overwrite the input " + input);
    }
  }
  try {
    os::CheckWritable(path);
  } catch (const std::system_error& error) {
    RefuseOutput(path, error);
  }
}

}  // namespace glgate
