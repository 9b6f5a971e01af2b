#include "model/limit.h"

#include <gtest/gtest.h>

#include "model/facts.h"
#include "model/formula.h"

namespace glgate {
namespace {

TEST(Limits, AreFoundByAnyAliasOrSpelling) {
  for (const char* name :
       {"GL_MAX_VARYING_FLOATS", "max_varying_components", "Gl_Max_Varying_Floats_ARB"}) {
    EXPECT_EQ(FindLimit(name), &LimitNamed("GL_MAX_VARYING_COMPONENTS")) << name;
  }
  EXPECT_EQ(FindLimit("GL_MAX_TEXTURE"), nullptr);
  EXPECT_EQ(SuggestLimit("GL_MAX_TEXURE_SIZE"), "; did you mean GL_MAX_TEXTURE_SIZE?");
}

TEST(Limits, AreEachJudgedInTheirOwnDirection) {
  EXPECT_TRUE(IsWorse(LimitNamed("GL_MAX_SAMPLES"), {2}, {4}));
  EXPECT_TRUE(IsWorse(LimitNamed("GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT"), {256}, {64}));
  EXPECT_TRUE(IsWorse(LimitNamed("GL_MIN_PROGRAM_TEXEL_OFFSET"), {-7}, {-8}));
  const Limit& range = LimitNamed("GL_ALIASED_LINE_WIDTH_RANGE");
  EXPECT_TRUE(IsWorse(range, {2, 9}, {1, 8}));
  EXPECT_FALSE(IsWorse(range, {0.5, 9}, {1, 8}));
}

TEST(Limits, ExistByVersionOrByExtension) {
  const auto has = [](ContextKind kind, const char* version, const char* extensions,
                      const char* limit) {
    ContextFacts context{.kind = kind, .values = {{&kVersionQuery, {version}}}};
    if (extensions != nullptr)
      Record(context.values, kExtensionsQuery, ExtensionList{ExtensionSet::Parse(extensions)});
    return HasCapability(context, LimitNamed(limit));
  };
  constexpr ContextKind kCompat = ContextKind::kGlCompat;
  EXPECT_EQ(has(kCompat, "3.0", "", "GL_MAX_SAMPLES"), Truth::kYes);
  EXPECT_EQ(has(kCompat, "2.1", "", "GL_MAX_SAMPLES"), Truth::kNo);
  EXPECT_EQ(has(kCompat, "2.1", "GL_ARB_framebuffer_object", "GL_MAX_SAMPLES"), Truth::kYes);
  EXPECT_EQ(has(kCompat, "2.1", nullptr, "GL_MAX_SAMPLES"), Truth::kUnknown);
  EXPECT_EQ(has(ContextKind::kGlCore, "4.6", "", "GL_MAX_LIGHTS"), Truth::kNo);
  EXPECT_EQ(has(kCompat, "3.1", "", "GL_MAX_LIGHTS"), Truth::kNo);
  EXPECT_EQ(has(kCompat, "3.1", "GL_ARB_compatibility", "GL_MAX_LIGHTS"), Truth::kYes);
}

TEST(Numbers, StayExactBeyondADouble) {
  EXPECT_LT(*ParseNumber("9223372036854775806"), *ParseNumber("9223372036854775807"));
  EXPECT_EQ(NumberText(*ParseNumber("0xFFFFFFFFFFFFFFFF")), "18446744073709551615");
  EXPECT_EQ(NumberText(0.1F), "0.1");
  for (const char* text : {"", "nan", ".inf", "1e999", "12abc", "0x"})
    EXPECT_EQ(ParseNumber(text), std::nullopt);
}

TEST(Formulas, FollowTheRulesOfArithmetic) {
  const auto value = [](const char* text) {
    return Formula::Parse(text).Evaluate([](const Limit& it) { return Numbers(it.size, 64); });
  };
  EXPECT_EQ(value("2 + 3 * 4"), 14);
  EXPECT_EQ(value("10 - 4 - 3"), 3);
  EXPECT_EQ(value("-2^3^2"), -512);
  EXPECT_EQ(value("min(4, GL_MAX_SAMPLES) * (1 + 1)"), 8);
  EXPECT_EQ(value("GL_MAX_VIEWPORT_DIMS[1] / 2"), 32);
}

TEST(Formulas, RefuseWhatHasNoOneValue) {
  for (const char* text : {"1 +", "(1", "1 / 0", "GL_NOPE", "GL_MAX_VIEWPORT_DIMS", "2 * 010",
                           "GL_MAX_VIEWPORT_DIMS[2]", "16,384 / 2"}) {
    EXPECT_THROW(Formula::Parse(text), std::invalid_argument) << text;
  }
}

}  // namespace
}  // namespace glgate
