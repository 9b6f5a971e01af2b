#include "io/tree/yaml.h"

#include <gtest/gtest.h>

#include "io/text/errors_for_test.h"

namespace glgate {
namespace {

Node ParseOrThrow(const std::string& text) {
  ErrorList errors;
  Node root = ParseYaml(text, "f", errors);
  errors.ThrowIfAny();
  return root;
}

std::string AliasBomb() {
  std::string text = "a0: &a0 [x, x]\n";
  for (int i = 1; i < 40; ++i) {
    const std::string previous = "*a" + std::to_string(i - 1);
    text += "a" + std::to_string(i) + ": &a" + std::to_string(i) + " [" + previous + ", " +
            previous + "]\n";
  }
  return text;
}

TEST(Yaml, KeepsScalarsAsWrittenWithTheirPlaces) {
  const Node root = ParseOrThrow("---\na: &v 4.10\nb:\n  - '010'\n  - *v\nc: !!str 1\n...\n");
  EXPECT_EQ(root.Find("a")->text, "4.10");
  const Node& list = *root.Find("b");
  EXPECT_EQ(list.items.at(0).text, "010");
  EXPECT_EQ(list.items.at(1).text, "4.10");
  EXPECT_EQ(LocationOf(list.key_place), (Location{"", 3, 1}));
  EXPECT_EQ(LocationOf(list.items[0].place), (Location{"", 4, 5}));
}

TEST(Yaml, TakesNoBreakSpacesForSpaces) {
  EXPECT_EQ(ParseOrThrow("a:\n\u00A0\u00A0b:\u00A0c\n").items.at(0).items.at(0).text, "c");
}

TEST(Yaml, RefusesWhatWouldLoseARequirement) {
  const Refusal refusals[] = {
      {"a: 1\nb: 2\na: 3\n", "3:1", "duplicate key 'a': it is also on line 1"},
      {"a: {b: 1, 'b': 2}\n", "1:11", "duplicate key"},
      {"a: 1\n---\nb: 2\n", "2:1", "second YAML document"},
      {"{a: 1} b\n", "1:8", "second YAML document"},
      {",", "1:1", "second YAML document"},
      {"a: \"open\nb: 2\n", "2", "quote is never closed"},
      {"a: 'open\nb: 2\n\n", "2", "quote is never closed"},
      {"a:\n\tb: 1\n", "2:1", "tab"},
      {"```yaml\na: 1\n```\n", "1:1", "code fence"},
      {"a: 1\n\x04"
       "b: 2\n",
       "2:1", "control character"},
      {"if: ! GL_a\n", "1:5", "{not: ...}"},
      {"if: [!GL_a b]\n", "1:6", "{not: ...}"},
      {"a: {min: 16,384}\n", "1:13", "comma"},
      {"a: &x {b: 1}\nc: {<<: *x}\n", "2:5", "merge keys"},
      {"test: *_SAMPLES\n", "1:7", "put quotes"},
      {"driver: >= 24\n", "1", "put quotes"},
      {"[a]: 1\n", "1:1", "a key must be a name"},
      {"a: &x [*x]\n", "1:8", "what contains it"},
      {AliasBomb(), "16", "limit of 500000 values"},
      {std::string(65, '[') + std::string(65, ']'), "1:65", "limit of 64"},
      {std::string(100000, '['), "1", "limit of 64"}};
  for (const Refusal& refusal : refusals) EXPECT_EQ(Misreported(refusal, ParseOrThrow), "");
}

}  // namespace
}  // namespace glgate
