#include "base/suggestion.h"

#include <gtest/gtest.h>

namespace glgate {
namespace {

constexpr std::string_view kNames[] = {"version",
                                       "glsl",
                                       "gl",
                                       "all",
                                       "min",
                                       "max",
                                       "includes",
                                       "extensions",
                                       "gl-core",
                                       "spec/gl-3.3",
                                       "spec/gl-4.3",
                                       "GL_MAX_TEXTURE_SIZE",
                                       "GL_MAX_3D_TEXTURE_SIZE",
                                       "GL_EXT_texture_compression_s3tc",
                                       "GL_ARM_rgba8"};

TEST(Suggestion, CorrectsAMisspelling) {
  const std::pair<const char*, const char*> rows[] = {
      {"versoin", "version"},
      {"extentions", "extensions"},
      {"mxa", "max"},
      {"glcore", "gl-core"},
      {"spec/gl33", "spec/gl-3.3"},
      {"GL_MAX_TEXTRUE_SIZE", "GL_MAX_TEXTURE_SIZE"}};
  for (const auto& [written, meant] : rows)
    EXPECT_EQ(Suggestion(written, kNames), std::string("; did you mean ") + meant + '?');
}

TEST(Suggestion, NeverProposesAnotherMeaning) {
  for (const char* written :
       {"es", "any", "gles", "mix", "excludes", "spec/gl-3.4", "GL_MIN_TEXTURE_SIZE",
        "GL_MAX_2D_TEXTURE_SIZE", "GL_EXT_texture_compression_astc", "GL_ARB_rgba8"}) {
    EXPECT_EQ(CorrectedSpelling(written, kNames), "") << written;
  }
}

TEST(Suggestion, ListsWhatIsSimilarWhereNoneIsSafe) {
  EXPECT_EQ(Suggestion("mix", kNames), "; similar names are min, max");
  EXPECT_EQ(Suggestion("nothing like it", kNames), "");
}

}  // namespace
}  // namespace glgate
