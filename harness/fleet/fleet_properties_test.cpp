// Properties that hold for any devices, tried on random ones from fixed seeds.
#include <gtest/gtest.h>

#include <array>
#include <random>

#include "fleet/diff.h"
#include "fleet/survey.h"
#include "io/expectations/derived_yaml.h"
#include "io/expectations/expectation_reader.h"
#include "io/snapshots/snapshot_json.h"

namespace glgate {
namespace {

constexpr unsigned kSeeds = 100;

class DeviceMaker {
 public:
  explicit DeviceMaker(unsigned seed) : random_(seed) {}

  Snapshot Fleet(std::size_t size) {
    Snapshot fleet;
    for (std::size_t i = 0; i < size; ++i) {
      fleet.renderers.push_back(Device("device_" + std::to_string(i)));
    }
    return fleet;
  }

  // More extensions, a higher version and better limits; nothing else changes.
  RendererFacts Improved(RendererFacts device) {
    for (ContextFacts& context : device.contexts) {
      if (context.refused) continue;
      if (const ExtensionList* list = ExtensionsOf(context)) {
        ExtensionList longer = *list;
        longer.names.Insert(OneOf(RegisteredExtensions()));
        Record(context.values, kExtensionsQuery, longer);
      }
      if (Chance(50)) {
        context.values[&kVersionQuery].value =
            context.kind == ContextKind::kGles ? "OpenGL ES 3.2" : "4.6";
      }
      for (auto& [limit, fact] : context.values) {
        if (limit->kind != Kind::kLimit || fact.no_answer) continue;
        auto& value = std::get<Numbers>(fact.value);
        for (std::size_t i = 0; i < value.size(); ++i) {
          const double step = SmallerIsBetter(*limit, i) ? -4 : 4;
          if (Chance(30) && value[i] < 1e15) value[i] = value[i].AsDouble() + step;
        }
      }
    }
    return device;
  }

  // Each fact is forgotten by chance, and a list may be cut short.
  RendererFacts WithFactsTakenAway(RendererFacts device) {
    const unsigned percent = OneOf(std::array{2U, 20U, 60U});
    TakeAway(device.values, percent);
    if (Chance(percent)) device.pixel_formats.reset();
    if (Chance(percent)) device.window_system.clear();
    std::erase_if(device.contexts, [&](const ContextFacts& /*it*/) { return Chance(percent); });
    // The snapshot reader does the same for a file from which a context was removed.
    if (LacksAContext(device)) device.lists_all_contexts = Truth::kUnknown;
    for (ContextFacts& context : device.contexts) TakeAway(context.values, percent);
    return device;
  }

 private:
  void TakeAway(Values& values, unsigned percent) {
    for (const Capability& capability : AllCapabilities()) {
      if (!Chance(percent)) continue;
      const ExtensionList* list = FindList(values, capability);
      if (list != nullptr && Chance(50)) {
        ExtensionList part{.complete = false};
        for (const std::string_view name : list->names.Names()) {
          if (Chance(50)) part.names.Insert(name);
        }
        Record(values, capability, part);
        continue;
      }
      values.erase(&capability);
      // The two are one fact in two units, and either answers for the other.
      values.erase(TwinOf(capability));
    }
  }

  bool Chance(unsigned percent) { return random_() % 100 < percent; }

  template <typename Choices>
  auto OneOf(const Choices& choices) -> std::decay_t<decltype(choices[0])> {
    return choices[random_() % std::size(choices)];
  }

  Number Figure(const Limit& limit) {
    const Number whole[] = {0, 1, 4, 255, 16384, -8, 4294967295, UINT64_MAX};
    const Number fractions[] = {0.1F, 0.5, -0.4375, 1e-5F, 16.384F, 255.875, 1};
    if (limit.getter == Getter::kBool) return Chance(50) ? 1 : 0;
    return limit.getter == Getter::kFloat ? OneOf(fractions) : OneOf(whole);
  }

  ExtensionList Extensions() {
    constexpr const char* kNames[] = {"GL_KHR_debug",
                                      "KHR_debug",
                                      "GL_ARB_compatibility",
                                      "GL_ACME_private",
                                      "WGL_EXT_swap_control",
                                      "null",
                                      "GL_a-b",
                                      "GL_a.b",
                                      "# \"\\\xFF: ["};
    ExtensionList list{.complete = Chance(90)};
    for (const char* name : kNames) {
      if (Chance(85)) list.names.Insert(name);
    }
    return list;
  }

  ContextFacts Context(ContextKind kind) {
    constexpr const char* kEsVersions[] = {"OpenGL ES 2.0", "OpenGL ES 3.1 V@1", "OpenGL ES 3.2"};
    constexpr const char* kVersions[] = {"2.1 Mesa 9.0", "3.3", "4.6.0 NVIDIA 1.2"};
    constexpr const char* kNames[] = {"GeForce", "Mali\n\x01\xFE", "llvmpipe", "\xF4\x8F\xBA\x80"};
    ContextFacts context{.kind = kind};
    if (kind == ContextKind::kGlCore && Chance(30)) return {kind, NoAnswer{Verdict::kFail, "no"}};
    context.values[&kVersionQuery].value =
        kind == ContextKind::kGles ? OneOf(kEsVersions) : OneOf(kVersions);
    if (Chance(90)) context.values[&kGlslQuery].value = Chance(50) ? "1.00" : "4.10";
    if (Chance(90)) context.values[&kRendererQuery].value = OneOf(kNames);
    if (Chance(90)) Record(context.values, kExtensionsQuery, Extensions());
    for (const Limit& limit : AllLimits()) {
      if (HasCapability(context, limit) != Truth::kYes || Chance(3)) continue;
      if (Chance(3)) {
        RecordNoAnswer(context.values, limit, {Verdict::kFail, "GL_INVALID_ENUM"});
        continue;
      }
      Numbers value;
      for (std::size_t i = 0; i < limit.size; ++i) value.push_back(Figure(limit));
      Record(context.values, limit, value);
    }
    return context;
  }

  RendererFacts Device(const std::string& name) {
    RendererFacts device{.name = name, .platform = "egl", .window_system = "EGL"};
    if (Chance(50)) device.accelerated = Chance(80);
    if (Chance(50)) Record(device.values, kPlatformExtensionsQuery, Extensions());
    if (Chance(50)) device.properties["screen"] = "640x480";
    if (Chance(50)) device.pixel_formats = {{{1, {32, 8, 24, 8, 4, Chance(50)}, Chance(50)}}};
    for (const ContextKind kind : kContextKinds) device.contexts.push_back(Context(kind));
    return device;
  }

  std::mt19937 random_;
};

Expectation DerivedFrom(const Snapshot& fleet, ContextKind kind) {
  Derivation derivation(kind);
  for (const RendererFacts& device : fleet.renderers) derivation.Add(device, device.name);
  return ExpectationReader().Parse(DerivedYaml(derivation.Result()), "derived.yaml");
}

SurveyResult SurveyOf(const Expectation& expectation, const Snapshot& fleet) {
  Survey survey(expectation);
  for (const RendererFacts& device : fleet.renderers) survey.Add(device, device.name);
  return survey.Result();
}

TEST(AnySnapshot, SurvivesWritingAndReading) {
  for (unsigned seed = 0; seed < kSeeds; ++seed) {
    const Snapshot written = DeviceMaker(seed).Fleet(2);
    const Snapshot read = ParseSnapshot(SnapshotText(written), "test");
    ASSERT_EQ(SnapshotText(read), SnapshotText(written)) << "seed " << seed;
    // A float is written with the digits that it needs as a float, so compare as the judge does.
    ASSERT_TRUE(Diff(written, read).changes.empty()) << "seed " << seed;
    ASSERT_TRUE(Diff(read, written).changes.empty()) << "seed " << seed;
  }
}

TEST(AnySnapshot, DoesNotDifferFromItself) {
  for (unsigned seed = 0; seed < kSeeds; ++seed) {
    const Snapshot fleet = DeviceMaker(seed).Fleet(1 + seed % 3);
    const Difference difference = Diff(fleet, fleet);
    ASSERT_TRUE(difference.changes.empty() && difference.incomplete.empty()) << "seed " << seed;
  }
}

TEST(AnyFleet, PassesWhatWasDerivedFromIt) {
  for (unsigned seed = 0; seed < kSeeds; ++seed) {
    const Snapshot fleet = DeviceMaker(seed).Fleet(1 + seed % 5);
    for (const ContextKind kind : {ContextKind::kGl, ContextKind::kGles}) {
      const SurveyResult result = SurveyOf(DerivedFrom(fleet, kind), fleet);
      ASSERT_EQ(result.pass, fleet.renderers.size())
          << "seed " << seed << ": " << KeyText(result.obstacles.at(0).key);
    }
  }
}

TEST(AnyDevice, ThatFailsNeverPassesOnceFactsAreTakenAway) {
  // One narrow requirement at a time, so that losing a single fact can matter.
  constexpr const char* kRequirements[] = {
      "version: {gl: 3.3, gles: 3.1}",
      "glsl: 3.00",
      "renderer: GeForce",
      "extensions: GL_KHR_debug",
      "forbid: GL_KHR_debug",
      "features: {a: {not: GL_ARB_compatibility}}",
      "features: {a: {not: [gl 4.0, gles 3.2]}}",
      "framebuffer: {double_buffer: true}",
      "limits: {GL_MAX_TEXTURE_SIZE: 256}",
      "limits: {GL_MAX_TEXTURE_SIZE: {max: 'GL_MAX_VIEWPORT_DIMS[0]'}}",
      "limits: {GL_MAX_VERTEX_UNIFORM_VECTORS: 256, GL_MAX_SAMPLES: {min: 4, advisory: true}}",
      "when: [{if: GL_KHR_debug, limits: {GL_MAX_TEXTURE_SIZE: 256}}]",
      "when: [{if: [gl 3.3, gles 3.1], forbid: GL_ARB_compatibility}]",
      ("limits: {GL_MAX_TEXTURE_SIZE: 256}\nwhen: [{if: {not: GL_KHR_debug}, limits: "
       "{GL_MAX_TEXTURE_SIZE: {min: 0, override: true}}}]")};
  std::size_t failing = 0;
  for (const char* requirement : kRequirements) {
    for (const std::string context : {"gl-compat", "gles", "all"}) {
      // `renderer` passes, so that there is something for a false pass to rest on.
      std::string yaml = "context: " + context + '\n' + requirement;
      if (!yaml.ends_with("GeForce")) yaml += "\nrenderer: .";
      const Expectation expectation = ExpectationReader().Parse(yaml, "e.yaml");
      for (unsigned seed = 0; seed < kSeeds / 5; ++seed) {
        DeviceMaker maker(seed);
        const Snapshot whole = maker.Fleet(1);
        if (SurveyOf(expectation, whole).fail == 0) continue;
        ++failing;
        for (int attempt = 0; attempt < 10; ++attempt) {
          const Snapshot part{{maker.WithFactsTakenAway(whole.renderers[0])}};
          ASSERT_EQ(SurveyOf(expectation, part).pass, 0U) << yaml << "\nseed " << seed << '\n'
                                                          << SnapshotText(part);
        }
      }
    }
  }
  EXPECT_GT(failing, 200U);
}

TEST(AnyDevice, FailsNoMinimumAndLosesNothingByImproving) {
  for (unsigned seed = 0; seed < kSeeds; ++seed) {
    DeviceMaker maker(seed);
    const Snapshot before = maker.Fleet(1);
    const Snapshot after{{maker.Improved(before.renderers[0])}};
    for (const ContextKind kind : {ContextKind::kGlCompat, ContextKind::kGles}) {
      ASSERT_EQ(SurveyOf(DerivedFrom(before, kind), after).pass, 1U) << "seed " << seed;
    }
    ASSERT_EQ(ExitCodeOf(Diff(before, after), false), ExitCode::kOk) << "seed " << seed;
    ASSERT_EQ(ExitCodeOf(Diff(after, before), false), ExitCode::kFailed) << "seed " << seed;
  }
}

}  // namespace
}  // namespace glgate
