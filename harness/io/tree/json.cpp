#include "io/tree/json.h"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/text.h"
#include "base/utf8.h"

namespace glgate {
namespace {

constexpr char32_t kRawByteBase = 0x10FE00;

bool StartsWithRawByte(std::string_view text) {
  return text.starts_with("\xF4\x8F\xBA") || text.starts_with("\xF4\x8F\xBB");
}

std::string EncodeRawBytes(std::string_view text) {
  std::string encoded;
  while (!text.empty()) {
    const std::size_t length = StartsWithRawByte(text) ? 0 : Utf8Length(text);
    if (length == 0) AppendUtf8(encoded, kRawByteBase + static_cast<unsigned char>(text[0]));
    encoded += text.substr(0, length);
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return encoded;
}

std::string DecodeRawBytes(std::string_view text) {
  if (text.find('\xF4') == std::string_view::npos) return std::string(text);
  std::string decoded;
  while (!text.empty()) {
    const bool raw = StartsWithRawByte(text);
    decoded += raw ? static_cast<char>((text[2] & 3) << 6 | (text[3] & 0x3F)) : text[0];
    text.remove_prefix(raw ? 4 : 1);
  }
  return decoded;
}

// The parser does not say where it is, so its iterator does.
struct WatchedIterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  reference operator*() const { return *at; }
  WatchedIterator& operator++() {
    *read_up_to = ++at;
    return *this;
  }
  bool operator==(const WatchedIterator& other) const { return at == other.at; }

  const char* at;
  const char** read_up_to;
};

class JsonTreeBuilder final : public nlohmann::json_sax<nlohmann::json> {
 public:
  JsonTreeBuilder(std::string_view text, const std::string& file, std::size_t max_values)
      : text_(text),
        file_(file),
        max_values_(max_values),
        read_up_to_(text.data()),
        seen_(text.data()),
        line_start_(seen_) {}

  Node Build() {
    nlohmann::json::sax_parse(WatchedIterator{text_.data(), &read_up_to_},
                              WatchedIterator{text_.data() + text_.size(), &read_up_to_}, this);
    errors_.ThrowIfAny();
    return std::move(root_);
  }

  bool null() override { return Scalar(Node::Kind::kNull, ""); }
  bool boolean(bool value) override { return Literal(value ? "true" : "false"); }
  bool number_integer(std::int64_t value) override { return Numeral(std::to_string(value)); }
  bool number_unsigned(std::uint64_t value) override { return Numeral(std::to_string(value)); }
  bool number_float(double /*value*/, const std::string& text) override {
    // The parser has put in the decimal point of the program's locale.
    std::string numeral = text;
    std::replace(numeral.begin(), numeral.end(), ',', '.');
    return Numeral(std::move(numeral));
  }
  bool string(std::string& text) override {
    return Scalar(Node::Kind::kText, DecodeRawBytes(text));
  }
  bool binary(binary_t& /*value*/) override { return false; }
  bool start_object(std::size_t /*size*/) override { return Open(Node::Kind::kMap); }
  bool start_array(std::size_t /*size*/) override { return Open(Node::Kind::kList); }
  bool key(std::string& text) override {
    key_place_ = TakeToken();
    key_ = DecodeRawBytes(text);
    return true;
  }
  bool end_object() override {
    FindDuplicateKeys(*open_.back(), file_, errors_);
    return end_array();
  }
  bool end_array() override {
    TakeToken();
    open_.pop_back();
    return true;
  }
  bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                   const nlohmann::json::exception& error) override {
    std::string_view cause = error.what();
    const std::size_t dash = cause.find(" - ");
    cause.remove_prefix(dash != std::string_view::npos ? dash + 3 : cause.find(' ') + 1);
    const bool cut_short = read_up_to_ == text_.data() + text_.size() && !open_.empty();
    Stop(TakeToken(), fmt::format("not valid JSON{}: {}", cut_short ? ", or cut short" : "",
                                  cause.substr(0, 200)));
  }

 private:
  [[noreturn]] void Stop(Place place, std::string message) const {
    throw InputError(LocationOf(place, file_), std::move(message));
  }

  // Where the token that was just read starts.
  Place TakeToken() {
    for (; seen_ < read_up_to_ && (IsSpace(*seen_) || *seen_ == ',' || *seen_ == ':'); ++seen_) {
      if (*seen_ != '\n') continue;
      ++line_;
      line_start_ = seen_ + 1;
    }
    const Place place{line_, static_cast<int>(seen_ - line_start_) + 1};
    seen_ = read_up_to_;
    return place;
  }

  Node& Add(Node::Kind kind) {
    Node& node = open_.empty() ? root_ : open_.back()->items.emplace_back();
    node.kind = kind;
    node.place = TakeToken();
    node.key_place = key_place_;
    node.key = std::exchange(key_, {});
    if (++count_ > max_values_) {
      Stop(node.place, fmt::format("more than the limit of {} values", max_values_));
    }
    return node;
  }

  bool Scalar(Node::Kind kind, std::string text) {
    Add(kind).text = std::move(text);
    return true;
  }
  bool Literal(std::string text) { return Scalar(Node::Kind::kLiteral, std::move(text)); }
  bool Numeral(std::string text) {
    Literal(std::move(text));
    --seen_;  // a number ends only with the character after it
    return true;
  }

  bool Open(Node::Kind kind) {
    open_.push_back(&Add(kind));
    if (open_.size() > kMaxDepth) {
      Stop(open_.back()->place, fmt::format("nested deeper than the limit of {}", kMaxDepth));
    }
    return true;
  }

  std::string_view text_;
  const std::string& file_;
  std::size_t max_values_;
  const char* read_up_to_;
  const char* seen_;
  const char* line_start_;
  int line_ = 1;
  std::size_t count_ = 0;
  std::string key_;
  Place key_place_;
  Node root_;
  std::vector<Node*> open_;
  ErrorList errors_;
};

std::string QuotedJson(const std::string& text) {
  return nlohmann::json(EncodeRawBytes(text)).dump();
}

// The library's own layout would give each number of a pair, and of a pixel format, a line.
void WriteJson(const Node& node, bool one_line, std::size_t depth, std::string& out) {
  if (!node.IsList() && !node.IsMap()) {
    out += node.kind == Node::Kind::kText ? QuotedJson(node.text)
           : node.IsScalar()              ? node.text
                                          : "null";
    return;
  }
  one_line = one_line || node.one_line || node.items.empty();
  out += node.IsMap() ? '{' : '[';
  for (const Node& item : node.items) {
    if (&item != node.items.data()) out += one_line ? ", " : ",";
    if (!one_line) out += '\n' + std::string(2 * depth + 2, ' ');
    if (node.IsMap()) out += QuotedJson(item.key) + ": ";
    WriteJson(item, one_line, depth + 1, out);
  }
  if (!one_line) out += '\n' + std::string(2 * depth, ' ');
  out += node.IsMap() ? '}' : ']';
}

}  // namespace

Node ParseJson(std::string_view text, const std::string& file, std::size_t max_values) {
  return JsonTreeBuilder(text, file, max_values).Build();
}

std::string JsonText(const Node& node) {
  std::string text;
  WriteJson(node, false, 0, text);
  return text + '\n';
}

std::string JsonLine(const Node& node) {
  std::string text;
  WriteJson(node, true, 0, text);
  return text;
}

}  // namespace glgate
