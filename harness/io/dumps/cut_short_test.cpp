// Whatever is left of a dump may know less than the whole, but nothing that the whole denies.
#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <random>

#include "base/diagnostic.h"
#include "io/dumps/samples.h"
#include "model/renderer_identity.h"

namespace glgate {
namespace {

bool IsPartOf(const ExtensionList* part, const ExtensionList* whole) {
  if (part == nullptr || (whole != nullptr && *part == *whole)) return true;
  if (whole == nullptr) return false;
  for (const ExtensionSet* names : {&part->names, &part->absent, &whole->names}) {
    for (const std::string_view name : names->Names()) {
      const Truth has = HasExtension(part, name);
      if (has != Truth::kUnknown && has != HasExtension(whole, name)) return false;
    }
  }
  return !part->complete || whole->complete;
}

std::string FalsehoodIn(const ContextFacts& part, const ContextFacts* whole) {
  if (part.refused && part.refused->verdict == Verdict::kUnknown) return "";
  if (whole == nullptr || whole->refused != part.refused) return "context";
  // The strings of one desktop context can stand for the other's, and nothing else can.
  if (whole->kind != part.kind && part.values != StringsOf(part)) return "profile";
  for (const auto version_of : {VersionOf, GlslOf}) {
    if (version_of(part) && version_of(part) != version_of(*whole)) return "version";
  }
  const std::string* name = FindString(part, kRendererQuery);
  if (name != nullptr && *name != *FindString(*whole, kRendererQuery)) return "renderer";
  if (!IsPartOf(ExtensionsOf(part), ExtensionsOf(*whole))) return "extensions";
  const bool limits_agree =
      std::all_of(part.values.begin(), part.values.end(), [whole](const auto& it) {
        return it.first->kind != Kind::kLimit ||
               (whole->values.contains(it.first) && whole->values.at(it.first) == it.second);
      });
  return limits_agree ? "" : "limits";
}

std::string FalsehoodIn(const RendererFacts& part, const RendererFacts& whole) {
  if (!IsPartOf(PlatformExtensionsOf(part), PlatformExtensionsOf(whole)))
    return "platform extensions";
  if (part.pixel_formats && part.pixel_formats != whole.pixel_formats) return "pixel formats";
  if (part.contexts.empty()) return "";
  if (IsAccelerated(part) == Not(IsAccelerated(whole)) && IsAccelerated(part) != Truth::kUnknown) {
    return "acceleration";
  }
  for (const ContextKind kind :
       {ContextKind::kGl, ContextKind::kGlCore, ContextKind::kGlCompat, ContextKind::kGles}) {
    const ContextFacts* context = FindContext(part, kind);
    const ContextFacts* original = FindContext(whole, kind);
    if (context == nullptr && original != nullptr && !original->refused &&
        part.lists_all_contexts == Truth::kYes) {
      return "`all` would skip";
    }
    // The name of one of Mesa's CPU drivers alone stands for its compatibility context.
    if (context != nullptr && original == nullptr && whole.lists_all_contexts != Truth::kYes &&
        !VersionOf(*context)) {
      continue;
    }
    std::string falsehood = context != nullptr ? FalsehoodIn(*context, original) : "";
    if (!falsehood.empty()) return falsehood;
  }
  return "";
}

// A renderer under a second platform, cut before it can be recognised, stands on its own with that
// platform's extensions, which the whole does not keep.
std::string FalsehoodIn(std::string_view cut, const Snapshot& whole) {
  std::optional<Snapshot> part;
  try {
    part = ImportDump(cut, "dump");
  } catch (const InputError&) {
    return "";
  }
  if (!part) return "";
  for (RendererFacts& renderer : part->renderers) {
    const auto is_namesake = [&](const RendererFacts& it) { return it.name == renderer.name; };
    if (std::none_of(whole.renderers.begin(), whole.renderers.end(), is_namesake)) {
      renderer.values.clear();
    }
    std::string falsehood;
    for (const RendererFacts& original : whole.renderers) {
      falsehood = FalsehoodIn(renderer, original);
      if (falsehood.empty()) break;
    }
    if (!falsehood.empty()) return falsehood;
  }
  return "";
}

// Under a sanitizer, each cut takes fifty times as long.
#ifdef GLGATE_SANITIZED
constexpr int kCutStride = 29;
#else
constexpr int kCutStride = 1;
#endif

// Cuts after every line, with and without a report's last words after it, and at random bytes.
void ExpectNoFalsehood(const std::string& path) {
  const std::string text = ReadTextFile(path, kMaxDataBytes);
  const Snapshot whole = Imported(text);
  std::size_t line = 0;
  for (std::size_t end = 0; (end = text.find('\n', end)) != std::string::npos;) {
    const std::string cut = text.substr(0, ++end);
    if (++line % kCutStride != 0) continue;
    ASSERT_EQ(FalsehoodIn(cut, whole), "") << path << ", after line " << line;
    ASSERT_EQ(FalsehoodIn(cut + "\nand so on\n", whole), "") << path << ", after line " << line;
  }
  std::mt19937 random(1);
  for (int i = 0; i < 500; i += kCutStride) {
    const std::size_t size = random() % text.size();
    ASSERT_EQ(FalsehoodIn(std::string_view(text).substr(0, size), whole), "")
        << path << ", after byte " << size;
  }
}

void ExpectNoFalsehoodUnder(const std::string& folder) {
  int dumps = 0;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    if (entry.path().extension() == ".md" || entry.path().extension() == ".tsv") continue;
    ExpectNoFalsehood(entry.path().string());
    ++dumps;
  }
  EXPECT_GE(dumps, 8);
}

TEST(CutShort, SamplesSayNothingFalse) { ExpectNoFalsehoodUnder("harness/io/dumps/samples"); }

TEST(CutShort, RealDevicesSayNothingFalse) {
  const std::string folder = "../shared/data/dumps";
  if (!std::filesystem::exists(folder)) GTEST_SKIP() << "third-party data: ../shared is absent";
  ExpectNoFalsehoodUnder(folder);
}

}  // namespace
}  // namespace glgate
