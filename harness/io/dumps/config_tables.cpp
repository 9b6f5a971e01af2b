#include "io/dumps/config_tables.h"

#include <algorithm>
#include <array>

#include "base/text.h"

namespace glgate {
namespace {

using Words = std::vector<std::string_view>;

// Which words of a row hold the red, green, blue, alpha, depth, stencil and sample counts.
using Columns = std::array<std::size_t, 7>;

std::optional<PixelFormat> FormatIn(const Words& words, const Columns& columns) {
  std::string_view id_text = words[0];
  Consume(id_text, "0x");
  const std::optional<int> id = ParseField(id_text, 16);
  std::array<int, 7> bits{};
  for (std::size_t i = 0; i < columns.size(); ++i) {
    // The word after a number proves that it was not cut.
    const std::optional<int> field =
        columns[i] + 1 < words.size() ? ParseField(words[columns[i]]) : std::nullopt;
    if (!field || !id) return std::nullopt;
    bits[i] = *field;
  }
  return PixelFormat{*id,
                     {bits[0] + bits[1] + bits[2] + bits[3], bits[3], bits[4], bits[5], bits[6]}};
}

struct GlxConfig {
  std::optional<PixelFormat> format;
  bool is_rgba = false;
};

// 0x041 24 tc  0  32  0 r  y .   8  8  8  8 .  s  0 24  8  0  0  0  0  4 1 None
GlxConfig ParseGlxRow(std::string_view row) {
  Words words = Split(row, " \t");
  // NVIDIA's floating-point configs have a blank for their render type.
  if (words.size() > 6 && (words[6] == "y" || words[6] == ".")) words.insert(words.begin() + 6, "");
  GlxConfig config{FormatIn(words, {9, 10, 11, 12, 16, 17, 22})};
  if (!config.format || (words[7] != "y" && words[7] != ".") || ParseField(words[13])) return {};
  config.format->buffers.double_buffer = words[7] == "y";
  config.is_rgba = words[6].starts_with('r');
  return config;
}

// "FBConfig ID: 41 ...", and the lines of key=value under it.
GlxConfig ParseGlxBlock(std::string_view id, Lines lines) {
  Words words = Split(id, " ");
  if (words.empty()) return {};
  for (const Line& line : lines) {
    if (StartsWithAny(line.text, {"FBConfig", "OpenGL "})) break;
    for (const std::string_view word : Split(line.text, " =")) words.push_back(word);
  }
  // Finds the first such key, because the accumulation buffer's sizes have the same names.
  const auto column = [&words](std::string_view key) -> std::size_t {
    return std::find(words.begin(), words.end(), key) - words.begin() + 1;
  };
  const std::size_t type = column("renderType");
  const std::size_t double_buffer = column("doubleBuffer");
  GlxConfig config{FormatIn(
      words, {column("redSize"), column("greenSize"), column("blueSize"), column("alphaSize"),
              column("depthSize"), column("stencilSize"), column("multiSample")})};
  if (!config.format || std::max(type, double_buffer) >= words.size()) return {};
  config.format->buffers.double_buffer = words[double_buffer] == "1";
  config.is_rgba = words[type].starts_with("rgba");
  return config;
}

// 0x01 32  0  8  8  8  8 24  8  4 1 0x21TC      a  y  y  y     win,pb
// Newer versions start with "1 (0x01)".
std::optional<PixelFormat> ParseEglRow(std::string_view row) {
  const Words words = Split(row.substr(row.find("0x")), " ()");
  std::optional<PixelFormat> format = FormatIn(words, {3, 4, 5, 6, 7, 8, 9});
  if (!format || words.size() < 12) return std::nullopt;
  // After the visual, "no" is a blank, so only its position tells what a "y" is about.
  std::string marks(row.substr(words[11].data() + words[11].size() - row.data()));
  marks.resize(21, ' ');
  for (std::size_t i = 0; i < marks.size(); ++i) {
    const bool is_column = i == 3 || i == 6 || i == 9 || i == 12 || i == 15 || i == 19;
    if (!is_column && marks[i] != ' ') return std::nullopt;
  }
  format->gl = marks[9] == 'y';
  format->gles = marks[15] == 'y';
  format->buffers.double_buffer = true;  // in EGL, the surface decides this and not the config
  return format;
}

bool IsEglRow(std::string_view line) {
  return line.starts_with("0x") || (!line.empty() && IsDigit(line[0]) && Contains(line, " (0x"));
}

// "| 2 | wp fu . i y . . . | 32 8 8 8 8 | . 24 8 | ...", where a dot is zero or no.
GlxConfig ParseVisualinfoRow(const Words& heading, Words row) {
  if (row.size() != heading.size()) return {};
  std::replace(row.begin(), row.end(), std::string_view("."), std::string_view("0"));
  // Finds the first such column, because the accumulation buffer's sizes have the same names.
  const auto column = [&heading](std::string_view name) -> std::size_t {
    return std::find(heading.begin(), heading.end(), name) - heading.begin();
  };
  const std::size_t type = column("fm");
  const std::size_t double_buffer = column("db");
  const std::size_t samples = std::min(column("ms"), column("ns"));
  const std::optional<int> id = ParseField(row[0]);
  GlxConfig config{FormatIn(row, {column("r"), column("g"), column("b"), column("a"), column("th"),
                                  column("th") + 1, samples})};
  if (!config.format || !id || std::max(type, double_buffer) >= row.size()) return {};
  config.format->id = *id;
  config.format->buffers.double_buffer = row[double_buffer] == "y";
  config.is_rgba = row[type] != "c";
  return config;
}

}  // namespace

std::optional<std::vector<PixelFormat>> ReadGlxConfigs(Lines lines, std::size_t count) {
  std::vector<PixelFormat> formats;
  std::size_t seen = 0;
  for (std::size_t i = 0; i < lines.size() && seen < count; ++i) {
    // The next screen starts here.
    if (lines[i].text.starts_with("OpenGL ") && Contains(lines[i].text, " string:")) break;
    const std::optional<std::string_view> id = After("FBConfig ID:", lines[i].text);
    if (!id && !lines[i].text.starts_with("0x")) continue;
    const GlxConfig config =
        id ? ParseGlxBlock(*id, lines.subspan(i + 1)) : ParseGlxRow(lines[i].text);
    if (!config.format) return std::nullopt;
    if (config.is_rgba) formats.push_back(*config.format);
    ++seen;
  }
  if (seen < count) return std::nullopt;
  return formats;
}

std::optional<std::vector<PixelFormat>> ReadEglConfigs(Lines lines, bool is_followed) {
  std::vector<PixelFormat> formats;
  bool has_ended = false;  // with the blank line that eglinfo prints
  for (const Line& line : lines) {
    if (IsEglRow(line.text)) {
      const std::optional<PixelFormat> format = ParseEglRow(line.text);
      if (!format || !line.whole) return std::nullopt;
      if (format->gl || format->gles) formats.push_back(*format);
      has_ended = false;
    } else if (line.text.empty()) {
      has_ended = true;
    } else if (!IsWarning(line.text) && !StartsWithAny(line.text, {"bf lv", "id ", "-----"})) {
      return std::nullopt;
    }
  }
  if (formats.empty() || !(has_ended || is_followed)) return std::nullopt;
  return formats;
}

std::optional<std::vector<PixelFormat>> ReadVisualinfoTable(Lines lines) {
  std::vector<PixelFormat> formats;
  Words heading;
  for (const Line& line : lines) {
    if (IsElision(line.text) && !line.text.starts_with('|')) break;
    Words words = Split(line.text, " |");
    if (!line.text.starts_with('|') || words.empty()) continue;
    if (words[0] == "id") {
      if (!heading.empty()) return formats.empty() ? std::nullopt : std::optional(formats);
      heading = std::move(words);
    } else if (IsDigit(words[0][0])) {
      const GlxConfig config = ParseVisualinfoRow(heading, std::move(words));
      if (!config.format) break;
      if (config.is_rgba) formats.push_back(*config.format);
    }
  }
  return std::nullopt;
}

}  // namespace glgate
