#include "fleet/diff.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "base/text.h"
#include "io/snapshots/snapshot_json.h"

namespace glgate {
namespace {

// JSON with ' for ".
Snapshot WithRenderers(const std::string& renderers) {
  std::string text = "{'format': 1, 'renderers': [" + renderers + "]}";
  std::replace(text.begin(), text.end(), '\'', '"');
  return ParseSnapshot(text, "test");
}

std::string Es(const std::string& members) {
  return "'contexts': [{'context': 'gles', " + members + "}]";
}

std::string Es3(const std::string& members) {
  return Es("'strings': {'GL_VERSION': 'OpenGL ES 3.0'}, " + members);
}

std::string Es3Limit(const std::string& row) { return Es3("'limits': {" + row + '}'); }

std::string EsString(const std::string& query, const std::string& text) {
  return Es("'strings': {'" + query + "': '" + text + "'}");
}

std::string Summary(const Difference& difference) {
  std::vector<std::string> parts;
  for (const Change& change : difference.changes) {
    parts.push_back(std::string(NameOf(change.effect)) + ' ' + KeyText(change.key));
  }
  return Join(parts, ", ");
}

const std::string kSamplesFail = "'failed': {'GL_MAX_SAMPLES': {'verdict': 'fail'}}";

TEST(Diff, JudgesEachChangeInItsOwnDirection) {
  const struct {
    std::string before;
    std::string after;
    std::string forward;
    std::string backward;
  } cases[] = {
      {Es3Limit("'GL_MAX_SAMPLES': 8"), Es3Limit("'GL_MAX_SAMPLES': 4"),
       "lost limit/GL_MAX_SAMPLES", "gained limit/GL_MAX_SAMPLES"},
      {Es3Limit("'GL_MIN_PROGRAM_TEXEL_OFFSET': -32"),
       Es3Limit("'GL_MIN_PROGRAM_TEXEL_OFFSET': -8"), "lost limit/GL_MIN_PROGRAM_TEXEL_OFFSET",
       "gained limit/GL_MIN_PROGRAM_TEXEL_OFFSET"},
      {Es3Limit("'GL_ALIASED_POINT_SIZE_RANGE': [0.5, 64]"),
       Es3Limit("'GL_ALIASED_POINT_SIZE_RANGE': [1, 255]"),
       "lost limit/GL_ALIASED_POINT_SIZE_RANGE", "lost limit/GL_ALIASED_POINT_SIZE_RANGE"},
      {Es3Limit("'GL_MAX_ELEMENTS_INDICES': 9"), Es3Limit("'GL_MAX_ELEMENTS_INDICES': 3"),
       "changed limit/GL_MAX_ELEMENTS_INDICES", "changed limit/GL_MAX_ELEMENTS_INDICES"},
      {Es3Limit("'GL_MAX_VARYING_VECTORS': 16"), Es3Limit("'GL_MAX_VARYING_COMPONENTS': 64"), "",
       ""},
      {Es3Limit("'GL_MAX_SAMPLES': 8"), Es3(kSamplesFail), "lost limit/GL_MAX_SAMPLES",
       "gained limit/GL_MAX_SAMPLES"},
      {Es3Limit(""), Es3(kSamplesFail), "changed limit/GL_MAX_SAMPLES", ""},
      {Es3Limit("'GL_MAX_SAMPLES': 8"), Es3Limit(""), "unknown limit/*", ""},
      {Es3Limit("'GL_MAX_SAMPLES': 8"), Es3Limit("'GL_SUBPIXEL_BITS': 4"),
       "unknown limit/GL_MAX_SAMPLES", "unknown limit/GL_SUBPIXEL_BITS"},
      {Es3("'extensions': ['GL_EXT_texture_filter_anisotropic'], "
           "'limits': {'GL_MAX_TEXTURE_MAX_ANISOTROPY': 16}"),
       Es3("'extensions': []"),
       "lost extension/GL_EXT_texture_filter_anisotropic, lost limit/GL_MAX_TEXTURE_MAX_ANISOTROPY",
       "gained extension/GL_EXT_texture_filter_anisotropic, "
       "gained limit/GL_MAX_TEXTURE_MAX_ANISOTROPY"},
      {Es3("'extensions': ['GL_a', 'GL_b']"), Es3("'partial_extensions': ['GL_a']"),
       "unknown extension/*", ""},
      {Es3("'extensions': ['GL_a']"), Es3("'failed': {'GL_EXTENSIONS': {'verdict': 'fail'}}"),
       "lost extension/*", ""},
      {EsString("GL_VERSION", "OpenGL ES 3.1"), EsString("GL_VERSION", "OpenGL ES 3.0"),
       "lost version/api", "gained version/api"},
      {EsString("GL_VERSION", "OpenGL ES 3.1"), EsString("GL_VERSION", "junk"), "lost version/api",
       "gained version/api"},
      {EsString("GL_VERSION", "OpenGL ES 3.1 Mesa 23"),
       EsString("GL_VERSION", "OpenGL ES 3.1 Mesa 22"), "changed version/api",
       "changed version/api"},
      {EsString("GL_RENDERER", "Mali"), EsString("GL_RENDERER", "llvmpipe"),
       "lost renderer/accelerated, changed renderer/name",
       "gained renderer/accelerated, changed renderer/name"},
      {Es3Limit(""), Es("'refused': {'verdict': 'fail'}"), "lost context/available",
       "gained context/available"},
      {Es3Limit(""), "'contexts': []", "unknown context/available", "changed context/available"},
      {Es3Limit(""), "'failed_to_start': {'verdict': 'crash'}", "lost renderer/available",
       "gained renderer/available"},
      {"'properties': {'screen': '800x600'}", "'properties': {'screen': '640x480'}",
       "changed property/screen", "changed property/screen"},
      {"'pixel_formats': [{'depth': 16}, {'depth': 24}, {'depth': 24, 'stencil': 8}]",
       "'pixel_formats': [{'depth': 16}]", "lost framebuffer/format", "gained framebuffer/format"},
      {"'window_system': 'GLX', 'platform_extensions': ['GLX_a']",
       "'window_system': 'EGL', 'platform_extensions': ['EGL_a']", "", ""},
  };
  for (const auto& [before, after, forward, backward] : cases) {
    const Snapshot one = WithRenderers("{'name': 'one', " + before + '}');
    const Snapshot other = WithRenderers("{'name': 'other', " + after + '}');
    EXPECT_EQ(Summary(Diff(one, other)), forward) << before << " to " << after;
    EXPECT_EQ(Summary(Diff(other, one)), backward) << after << " to " << before;
  }
}

TEST(Diff, PairsSeveralRenderersByName) {
  const Difference difference = Diff(WithRenderers("{'name': 'a'}, {'name': 'b'}"),
                                     WithRenderers("{'name': 'c'}, {'name': 'a'}"));
  EXPECT_EQ(Summary(difference), "lost renderer/available, gained renderer/available");
  EXPECT_EQ(difference.changes.at(0).renderer, "b");
}

TEST(Diff, PassesOnlyWhereNoLossCanHide) {
  const auto code = [](const std::string& before, const std::string& after, bool allow_unknown) {
    const Difference difference =
        Diff(WithRenderers('{' + before + '}'), WithRenderers('{' + after + '}'));
    return static_cast<int>(ExitCodeOf(difference, allow_unknown));
  };
  const std::string eight = Es3Limit("'GL_MAX_SAMPLES': 8");
  const std::string crash = Es3("'failed': {'GL_MAX_SAMPLES': {'verdict': 'crash'}}");
  EXPECT_EQ(code(Es3Limit("'GL_MAX_SAMPLES': 4"), eight, false), 0);
  EXPECT_EQ(code(eight, Es3Limit(""), false), 3);
  EXPECT_EQ(code(eight, Es3Limit(""), true), 0);
  EXPECT_EQ(code(eight, crash, true), 1);
  EXPECT_EQ(code(crash, crash, true), 3);
  EXPECT_EQ(code(Es3(kSamplesFail), Es3(kSamplesFail), false), 0);
  EXPECT_EQ(ExitCodeOf(Diff({}, {}), true), ExitCode::kUndecided);
}

}  // namespace
}  // namespace glgate
