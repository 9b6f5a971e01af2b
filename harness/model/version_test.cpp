#include "model/version.h"

#include <gtest/gtest.h>

#include <locale>

#include "base/number.h"
#include "model/driver_version.h"
#include "model/shared_table_for_test.h"

namespace glgate {
namespace {

TEST(GlVersion, ReadsTheOuterVersionWhateverSurroundsIt) {
  const std::pair<const char*, ApiVersion> cases[] = {
      {"4.5 (Core Profile) Mesa 22.3.6", {Api::kGl, {4, 5}}},
      {"4.6.0 NVIDIA 555.58", {Api::kGl, {4, 6}}},
      {"4.10 Future", {Api::kGl, {4, 10}}},
      {"1.4 (3.0 Mesa 18.0.5)", {Api::kGl, {1, 4}}},
      {"OpenGL ES 3.2V@415.0", {Api::kGles, {3, 2}}},
      {"OpenGL ES-CM 1.1", {Api::kGles, {1, 1}}},
      {"OpenGL ES 2.0 (OpenGL ES 3.1 Mesa 20.0.8)", {Api::kGles, {2, 0}}},
      {"WebGL 2.0", {Api::kGles, {3, 0}}}};
  for (const auto& [text, expected] : cases) EXPECT_EQ(ParseGlVersion(text), expected) << text;
}

TEST(GlVersion, RefusesWhatHoldsNoVersion) {
  for (const char* text : {"", "4", "4.", ".5", "4,5", "Mesa 22.3", "OpenGL ES", "99999999999.1"}) {
    EXPECT_EQ(ParseGlVersion(text), std::nullopt) << text;
  }
}

TEST(GlslVersion, HasATwoDigitMinor) {
  EXPECT_EQ(ParseGlslVersion("4.50")->version, (Version{4, 50}));
  EXPECT_EQ(ParseGlslVersion("OpenGL ES GLSL ES 1.0.16")->version, (Version{1, 0}));
  for (const char* text : {"3.3", "3.30", "330"})
    EXPECT_EQ(ParseGlslNumber(text), (Version{3, 30}));
  EXPECT_EQ(GlslText({1, 0}), "1.00");
}

TEST(WrittenVersion, IsTextAndNotAFloat) {
  EXPECT_NE(ParseVersionNumber("4.10"), ParseVersionNumber("4.1"));
  for (const char* text : {"3", "3,3", "3.3x", "330"})
    EXPECT_EQ(ParseVersionNumber(text), std::nullopt);
}

TEST(Locale, WithADecimalCommaChangesNothing) {
  struct DecimalComma : std::numpunct<char> {
    char do_decimal_point() const override { return ','; }
  };
  const std::locale before = std::locale::global(std::locale(std::locale(), new DecimalComma));
  EXPECT_EQ(ParseGlVersion("3.3 Mesa")->version, (Version{3, 3}));
  EXPECT_EQ(ParseNumber("0.5"), Number(0.5));
  EXPECT_EQ(NumberText(0.5), "0.5");
  std::locale::global(before);
}

TEST(DriverVersion, IsReadOnlyFromKnownForms) {
  EXPECT_EQ(ParseDriverVersion("4.6 (Core Profile) Mesa 25.0.7-2"), "25.0.7");
  EXPECT_EQ(ParseDriverVersion("OpenGL ES 3.2 v1.r32p1-01eac0.0123"), "r32p1");
  EXPECT_EQ(ParseDriverVersion("OpenGL ES 3.1"), std::nullopt);
  EXPECT_EQ(ParseDriverVersion("4.6 Acme 7"), std::nullopt);
}

TEST(DriverVersion, ComparesNumbersAsFarAsTheBoundGoes) {
  EXPECT_TRUE(std::is_eq(CompareDriverVersion("24.1.3", "24.1")));
  EXPECT_TRUE(std::is_gt(CompareDriverVersion("24.10", "24.9")));
  EXPECT_TRUE(std::is_lt(CompareDriverVersion("24", "24.1")));
  EXPECT_TRUE(std::is_eq(CompareDriverVersion("0490.0", "490")));
  EXPECT_TRUE(std::is_lt(CompareDriverVersion("r9p0", "r26p0")));
}

TEST(RealDrivers, EveryVersionStringIsReadRight) {
  const auto rows = SharedTable("version-strings.tsv");
  if (rows.empty()) GTEST_SKIP() << kNoSharedData;
  for (const std::vector<std::string>& row : rows) {
    const ApiVersion expected{row[2] == "gl" ? Api::kGl : Api::kGles,
                              {std::stoi(row[3]), std::stoi(row[4])}};
    const bool is_glsl = row[0] == "GLSL";
    EXPECT_EQ((is_glsl ? ParseGlslVersion : ParseGlVersion)(row[1]), expected) << row[1];
    if (is_glsl) continue;
    EXPECT_EQ(ParseDriverVersion(row[1]).value_or(""), row[5]) << row[1];
  }
}

}  // namespace
}  // namespace glgate
