#include "io/snapshots/snapshot_json.h"

#include <gtest/gtest.h>

#include "io/text/errors_for_test.h"

namespace glgate {
namespace {

std::string WithContext(const std::string& members) {
  return "{\"format\": 1, \"renderers\": [{\"name\": \"a\", \"contexts\": [\n{\"context\": "
         "\"gles\"" +
         members + "}]}]}";
}

ContextFacts ParsedContext(const std::string& members) {
  return ParseSnapshot(WithContext(members), "f").renderers.at(0).contexts.at(0);
}

TEST(SnapshotJson, TellsUnknownFromEmpty) {
  EXPECT_EQ(HasExtension(ParsedContext(""), "GL_a"), Truth::kUnknown);
  EXPECT_EQ(HasExtension(ParsedContext(R"(, "extensions": [])"), "GL_a"), Truth::kNo);
  EXPECT_EQ(HasExtension(ParsedContext(R"(, "partial_extensions": [])"), "GL_a"), Truth::kUnknown);
}

TEST(SnapshotJson, IgnoresUnknownKeysAndTakesAliases) {
  const ContextFacts context = ParsedContext(
      R"(, "new": [{}], "limits": {"GL_NEW": "?", "max_samples_ext": "0x10", "GL_MAX_SAMPLES": 16})");
  ASSERT_EQ(context.values.size(), 1U);
  EXPECT_EQ(*FindNumbers(context, LimitNamed("GL_MAX_SAMPLES")), Numbers{16});
}

TEST(SnapshotJson, KeepsEveryByteOfADriversStrings) {
  std::string bytes = "\xF4\x8F\xBA\x80";  // what a raw 0x80 travels as
  for (int i = 0; i < 256; ++i) bytes += static_cast<char>(i);
  const Snapshot snapshot{{{.name = "a", .contexts = {{.values = {{&kRendererQuery, {bytes}}}}}}}};
  EXPECT_EQ(ParseSnapshot(SnapshotText(snapshot), "f"), snapshot);
}

TEST(SnapshotJson, RefusesWhatItCannotTrust) {
  const Refusal refusals[] = {
      {"{\"format\": 2,\n\"renderers\": 7}", "1:12", "format 2 is newer"},
      {WithContext("").substr(0, 70), "2", "cut short"},
      {WithContext("") + "\n{}", "3:1", "not valid JSON"},
      {"{\"format\": 1}", "1:1", "'renderers' is missing"},
      {WithContext(", \"limits\": {\"GL_MAX_SAMPLES\": 4,\n  \"GL_MAX_SAMPLES\": 1}"), "3:3",
       "duplicate key"},
      {WithContext(R"(, "limits": {"GL_MAX_SAMPLES": 4, "GL_MAX_SAMPLES_EXT": 1})"), "2",
       "another name"},
      {WithContext(R"(, "limits": {"GL_MAX_SAMPLES": null})"), "2", "has no value"},
      {WithContext(R"(, "limits": {"GL_MAX_SAMPLES": 1e999})"), "2", "overflow"},
      {WithContext(R"(, "limits": {"GL_MAX_SAMPLES": "16,384"})"), "2", "ambiguous"},
      {WithContext(R"(, "limits": {"GL_MAX_VIEWPORT_DIMS": 4})"), "2", "2 in GL"},
      {WithContext(R"(, "refused": {"verdict": "pass"})"), "2", "expected fail"},
      {WithContext(R"(}, {"context": "gles")"), "2", "a second gles context"},
      {std::string(65, '['), "1:65", "limit of 64"}};
  for (const Refusal& refusal : refusals) {
    EXPECT_EQ(Misreported(refusal, [](const std::string& it) { ParseSnapshot(it, "f"); }), "");
  }
}

TEST(SnapshotJson, KeysOfALaterReleaseSurviveARoundTrip) {
  const std::string text = R"({"format": 1, "later": {"a": [1, true, null]}, "renderers": [{
    "name": "a", "sleeps": false, "properties": {"p": "q"}, "pixel_formats": [{"id": 1}, {"red": 8}],
    "contexts": [{"context": "gles", "formats": {"GL_LATER8": ["render"]},
      "strings": {"GL_LATER": "text"}, "limits": {"GL_MAX_LATER": 7, "GL_MAX_SAMPLES": 4},
      "failed": {"GL_MAX_LATEST": {"verdict": "crash", "reason": "r"}}}]}]})";
  const Snapshot snapshot = ParseSnapshot(text, "f");
  EXPECT_EQ(snapshot.unknown_keys, (UnknownKeys{{{"later"}, R"({"a": [1, true, null]})"}}));
  EXPECT_EQ(snapshot.renderers.at(0).unknown_keys,
            (UnknownKeys{{{"sleeps"}, "false"}, {{"pixel_formats", "1", "red"}, "8"}}));
  EXPECT_EQ(snapshot.renderers[0].contexts.at(0).unknown_keys.size(), 4U);
  EXPECT_EQ(ParseSnapshot(SnapshotText(snapshot), "f"), snapshot);
}

TEST(SnapshotJson, AListOfAnyLengthStaysAList) {
  const Capability& list = *FindCapability("GL_COMPRESSED_TEXTURE_FORMATS");
  for (const std::size_t length : {0, 1, 300}) {
    const Snapshot snapshot{
        {{.name = "a", .contexts = {{.values = {{&list, {Numbers(length, 0x83F0)}}}}}}}};
    const std::string text = SnapshotText(snapshot);
    EXPECT_NE(text.find(R"("GL_COMPRESSED_TEXTURE_FORMATS": [)"), std::string::npos);
    EXPECT_EQ(ParseSnapshot(text, "f"), snapshot);
  }
}

}  // namespace
}  // namespace glgate
