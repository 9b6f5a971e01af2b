#include "io/tree/json.h"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/fmt.h"
#include "base/text.h"
#include "base/utf8.h"

namespace glgate {
namespace {

// A byte that is not valid UTF-8 is written as this code point plus the byte's value.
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

// nlohmann's parser does not tell its SAX handler the position in the text. This iterator records
// how far the parser has read.
struct TrackingIterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  reference operator*() const { return *at; }
  TrackingIterator& operator++() {
    *read_up_to = ++at;
    return *this;
  }
  bool operator==(const TrackingIterator& other) const { return at == other.at; }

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
        token_end_(text.data()),
        line_start_(token_end_) {}

  Node Build() {
    nlohmann::json::sax_parse(TrackingIterator{text_.data(), &read_up_to_},
                              TrackingIterator{text_.data() + text_.size(), &read_up_to_}, this);
    errors_.ThrowIfAny();
    return std::move(root_);
  }

  bool null() override { return Scalar(Node::Kind::kNull, ""); }
  bool boolean(bool value) override { return Literal(value ? "true" : "false"); }
  bool number_integer(std::int64_t value) override { return Numeral(std::to_string(value)); }
  bool number_unsigned(std::uint64_t value) override { return Numeral(std::to_string(value)); }
  bool number_float(double /*value*/, const std::string& text) override {
    // The parser has replaced the decimal point with the current locale's, which may be a comma.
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

  // Returns where the token that the parser has just read starts, and moves past it.
  Place TakeToken() {
    for (; token_end_ < read_up_to_ &&
           (IsSpace(*token_end_) || *token_end_ == ',' || *token_end_ == ':');
         ++token_end_) {
      if (*token_end_ != '\n') continue;
      ++line_;
      line_start_ = token_end_ + 1;
    }
    const Place place{line_, static_cast<int>(token_end_ - line_start_) + 1};
    token_end_ = read_up_to_;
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
    --token_end_;  // the parser reads one character past a number to find its end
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
  const char* token_end_;  // the end of the last token that TakeToken returned
  const char* line_start_;
  int line_ = 1;
  std::size_t count_ = 0;
  std::string key_;
  Place key_place_;
  Node root_;
  std::vector<Node*> open_;  // the lists and maps being read, outermost first
  ErrorList errors_;
};

std::string QuotedJson(const std::string& text) {
  return nlohmann::json(EncodeRawBytes(text)).dump();
}

// nlohmann's pretty printer puts every value on a line of its own. This writer can keep a short
// list or map, such as a range or a pixel format, on one line.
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
