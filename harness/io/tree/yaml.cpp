#include "io/tree/yaml.h"

#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <map>
#include <sstream>
#include <utility>

#include "base/fmt.h"
#include "base/text.h"
#include "io/tree/plain_yaml.h"

namespace glgate {
namespace {

constexpr std::size_t kMaxYamlValues = 500'000;

Place PlaceOf(const YAML::Mark& mark) { return {mark.line + 1, mark.column + 1}; }

class YamlTreeBuilder final : public YAML::EventHandler {
 public:
  YamlTreeBuilder(std::string_view text, const std::string& file, ErrorList& errors)
      : text_(text), file_(file), errors_(errors) {}

  Node TakeRoot() { return std::move(root_); }

  void OnDocumentStart(const YAML::Mark& mark) override {
    if (std::exchange(started_, true)) {
      Stop(PlaceOf(mark), "a second YAML document, or text after the first; a file holds one");
    }
  }
  void OnDocumentEnd() override {}
  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    Finish({{.place = PlaceOf(mark)}}, anchor);
  }
  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& value) override {
    CheckTag(mark, tag);
    CheckSplitNumber(mark);
    Subtree scalar{Node::Text(value), 1 + value.size() / 64};
    scalar.node.place = PlaceOf(mark);
    Finish(std::move(scalar), anchor);
  }
  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const auto found = anchors_.find(anchor);
    if (found == anchors_.end()) Stop(PlaceOf(mark), "this alias refers to what contains it");
    ChargeAgainstMax(found->second.cost, found->second.height, PlaceOf(mark));
    Finish(found->second, YAML::NullAnchor);
  }
  void OnSequenceStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    Open(Node::List(), mark, tag, anchor);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    Open(Node::Map(), mark, tag, anchor);
  }
  void OnMapEnd() override {
    FindDuplicateKeys(open_.back().tree.node, file_, errors_);
    OnSequenceEnd();
  }
  void OnSequenceEnd() override {
    OpenNode closed = std::move(open_.back());
    open_.pop_back();
    Finish(std::move(closed.tree), closed.anchor);
  }

 private:
  struct Subtree {
    Node node;
    std::size_t cost = 1;  // its size in values, which each alias of it adds again
    std::size_t height = 0;
  };
  // A list or map whose end has not been read yet.
  struct OpenNode {
    Subtree tree;
    YAML::anchor_t anchor;
    std::optional<Node> key;  // in a map, the key whose value comes next
  };

  [[noreturn]] void Stop(Place place, std::string message) const {
    throw InputError(LocationOf(place, file_), std::move(message));
  }

  char CharacterAt(int position) const {
    return position >= 0 && std::cmp_less(position, text_.size()) ? text_[position] : '\0';
  }

  // YAML reads the `!` of `if: ! GL_x` as a tag, which would silently drop the negation.
  void CheckTag(const YAML::Mark& mark, const std::string& tag) const {
    const bool tagged = CharacterAt(mark.pos) == '!' || tag.size() > 1;
    if (tagged && !tag.starts_with("tag:yaml.org")) {
      Stop(PlaceOf(mark), "YAML takes '!' for a tag. Quote the text, or negate with {not: ...}");
    }
  }

  // In {min: 16,384} the comma ends the value, and 384 becomes a key.
  void CheckSplitNumber(const YAML::Mark& mark) const {
    const bool is_key = !open_.empty() && open_.back().tree.node.IsMap() && !open_.back().key;
    if (is_key && IsDigit(CharacterAt(mark.pos)) && CharacterAt(mark.pos - 1) == ',' &&
        IsDigit(CharacterAt(mark.pos - 2))) {
      Stop(PlaceOf(mark), "a comma in a number is ambiguous. Write 16384, 3.3 or [1, 2]");
    }
  }

  // Enforces the max size and depth. Aliases count in full, so a small file cannot expand into a
  // huge tree.
  void ChargeAgainstMax(std::size_t cost, std::size_t height, Place place) {
    total_cost_ += cost;
    if (total_cost_ > kMaxYamlValues) {
      Stop(place, fmt::format("more than the limit of {} values, with every alias expanded",
                              kMaxYamlValues));
    }
    if (open_.size() + height > kMaxDepth) {
      Stop(place, fmt::format("nested deeper than the limit of {}", kMaxDepth));
    }
  }

  void Open(Node node, const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor) {
    CheckTag(mark, tag);
    node.place = PlaceOf(mark);
    ChargeAgainstMax(0, 1, node.place);
    open_.push_back({{std::move(node), 1, 1}, anchor, std::nullopt});
  }

  void Finish(Subtree tree, YAML::anchor_t anchor) {
    ChargeAgainstMax(anchor != YAML::NullAnchor ? tree.cost : 1, 0, tree.node.place);
    if (anchor != YAML::NullAnchor) anchors_[anchor] = tree;
    if (open_.empty()) {
      root_ = std::move(tree.node);
      return;
    }
    OpenNode& parent = open_.back();
    parent.tree.cost += tree.cost;
    parent.tree.height = std::max(parent.tree.height, tree.height + 1);
    if (parent.tree.node.IsList()) {
      parent.tree.node.Append(std::move(tree.node));
    } else if (parent.key) {
      tree.node.key_place = parent.key->place;
      // For a key with no value, yaml-cpp gives the position of the next token. Point at the key.
      if (tree.node.kind == Node::Kind::kNull) tree.node.place = parent.key->place;
      parent.tree.node.Add(std::move(parent.key->text), std::move(tree.node));
      parent.key.reset();
    } else {
      if (!tree.node.IsScalar()) Stop(tree.node.place, "a key must be a name");
      if (tree.node.text == "<<") Stop(tree.node.place, "merge keys are not read; use `extends`");
      parent.key = std::move(tree.node);
    }
  }

  std::string_view text_;
  const std::string& file_;
  ErrorList& errors_;
  bool started_ = false;
  std::size_t total_cost_ = 0;
  Node root_{.place = {1, 1}};
  std::vector<OpenNode> open_;
  std::map<YAML::anchor_t, Subtree> anchors_;
};

std::string SyntaxErrorText(const std::string& cause) {
  if (Contains(cause, "EOF in scalar")) return "a quote is never closed";
  const bool needs_quotes =
      Contains(cause, "anchor") || Contains(cause, "alias") || Contains(cause, "block scalar");
  return "not valid YAML: " + cause +
         (needs_quotes ? "; put quotes around a value that starts with *, & or >" : "") +
         (Contains(cause, "block scalar")
              ? ". A version or limit needs no >=, as a plain figure means \"at least\""
              : "");
}

}  // namespace

Node ParseYaml(std::string_view text, const std::string& file, ErrorList& errors) {
  const std::string plain = PlainYaml(text, file);
  std::istringstream stream(plain);
  YamlTreeBuilder builder(plain, file, errors);
  try {
    YAML::Parser parser(stream);
    while (parser.HandleNextDocument(builder)) {
    }
  } catch (const YAML::Exception& error) {
    throw InputError(LocationOf(PlaceOf(error.mark), file), SyntaxErrorText(error.msg));
  }
  return builder.TakeRoot();
}

void ReadYamlList(std::string_view text, const std::string& file, std::string_view key,
                  const NodeReader& read) {
  ErrorList errors;
  errors.Try([&] {
    const Node root = ParseYaml(text, file, errors);
    InFile(file, [&] {
      CheckFormat(root);
      ReadKeys(root, {{"format"}, {key, [&](const Node& it) { ReadEach(ListOrOne(it), read); }}});
      Need(root, key);
    });
  });
  errors.ThrowIfAny();
}

}  // namespace glgate
