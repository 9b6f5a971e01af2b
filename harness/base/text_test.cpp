#include "base/text.h"

#include <gtest/gtest.h>

#include "base/utf8.h"
#include "results/run.h"

namespace glgate {
namespace {

TEST(Glob, MatchesTheWholeText) {
  EXPECT_TRUE(MatchesGlob("limit/*_SAMPLES", "limit/GL_MAX_SAMPLES"));
  EXPECT_TRUE(MatchesGlob("a?c*", "abc"));
  EXPECT_FALSE(MatchesGlob("limit/GL_MAX", "limit/GL_MAX_SAMPLES"));
  EXPECT_FALSE(MatchesGlob("*a*a*a*a*a*a*a*a*a*a*a*a*b", std::string(200, 'a')));
}

TEST(Printable, SpellsOutWhatATerminalOrXmlWouldMisread) {
  EXPECT_EQ(Printable("é\033[2J\xFF\n"), "é\\x1B[2J\\xFF\n");
  EXPECT_EQ(Printable("\xEF\xBF\xBF"), "\\xEF\\xBF\\xBF");  // U+FFFF, which XML forbids
  EXPECT_EQ(Printable("\xED\xA0\x80"), "\\xED\\xA0\\x80");  // a surrogate
  EXPECT_EQ(PrintableLine("a\nb"), "a\\x0Ab");
}

TEST(Digest, IgnoresOrderAndNothingElse) {
  const auto digest = [](const std::vector<std::string>& names) { return DigestOf(names); };
  EXPECT_EQ(digest({"a", "b"}), digest({"b", "a"}));
  EXPECT_NE(digest({"a", "b"}), digest({"a", "a"}));
  EXPECT_NE(digest({"a", "b"}), digest({"ab"}));
}

}  // namespace
}  // namespace glgate
