#include "cases/toolkit/dialect.h"

#include <algorithm>

#include "base/fmt.h"
#include "cases/toolkit/errors.h"

namespace glgate {
namespace {

int GlslNumberOfApi(const LiveContext& context) {
  const Version version = context.version;
  if (context.AtLeast({3, 3}, {3, 0})) return version.major * 100 + version.minor * 10;
  if (context.IsGles()) return 100;
  return (version.major == 3 ? 130 : 110) + version.minor * 10;
}

std::string FragmentOutput(const Dialect& dialect, const PreambleOptions& options) {
  const int count = options.color_outputs;
  if (!dialect.AtLeast(130, 300)) {
    return "#define frag_color gl_FragColor\n#define frag_data gl_FragData\n";
  }
  return fmt::format("{}out {} {};\n", dialect.AtLeast(330, 300) ? "layout(location = 0) " : "",
                     options.output_type,
                     count == 0 ? "frag_color" : fmt::format("frag_data[{}]", count));
}

}  // namespace

Dialect DialectOf(const LiveContext& context) {
  if (!context.AtLeast({2, 0}, {2, 0})) throw Unsupported("shaders need OpenGL 2.0");
  Dialect dialect{.number = GlslNumberOfApi(context), .es = context.IsGles()};
  if (const std::optional<Version> glsl = GlslOf(context.facts)) {
    dialect.number = std::min(dialect.number, glsl->major * 100 + glsl->minor);
  }
  return dialect;
}

std::string DialectText(const Dialect& dialect) {
  const std::string_view suffix = dialect.es && dialect.number >= 300 ? "es" : dialect.profile;
  return fmt::format("{}{}{}", dialect.number, suffix.empty() ? "" : " ", suffix);
}

std::string Preamble(const Dialect& dialect, GLenum stage, const PreambleOptions& options) {
  const bool fragment = stage == GL_FRAGMENT_SHADER;
  const bool modern = dialect.AtLeast(130, 300);
  std::string text = fmt::format("#version {}\n", DialectText(dialect));
  if (!options.extension.empty()) {
    text += fmt::format("#extension {} : enable\n", options.extension);
  }
  if (dialect.es) {
    text += fmt::format("precision {0} float;\nprecision {0} int;\n",
                        fragment && !modern ? "mediump" : "highp");
  }
  if (modern) {
    text += fmt::format("#define ATTRIBUTE in\n#define VARYING {}\n", fragment ? "in" : "out");
  } else {
    text += "#define ATTRIBUTE attribute\n#define VARYING varying\n";
  }
  for (const std::string_view kind : {"2D", "3D", "Cube", "2DRect", "2DArray"}) {
    const bool overloaded = kind == "2DRect" ? dialect.number >= 140 : modern;
    text += fmt::format("#define TEXTURE_{} texture{}\n", kind, overloaded ? "" : kind);
  }
  if (fragment) text += FragmentOutput(dialect, options);
  return text;
}

}  // namespace glgate
