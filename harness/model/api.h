#pragma once

#include "base/names.h"

namespace glgate {

enum class Api { kGl, kGles };

// No real context is kGl. An expectation uses it to ask for the desktop profile with the higher
// version.
enum class ContextKind { kGl, kGlCore, kGlCompat, kGles };

// The contexts that a renderer can offer.
inline constexpr ContextKind kContextKinds[] = {ContextKind::kGlCore, ContextKind::kGlCompat,
                                                ContextKind::kGles};

constexpr Api ApiOf(ContextKind kind) { return kind == ContextKind::kGles ? Api::kGles : Api::kGl; }

// As the API is written in prose.
constexpr std::string_view TitleOf(Api api) { return api == Api::kGl ? "OpenGL" : "OpenGL ES"; }

template <>
struct EnumNames<Api> {
  static constexpr std::string_view kNames[] = {"gl", "gles"};
};

template <>
struct EnumNames<ContextKind> {
  static constexpr std::string_view kNames[] = {"gl", "gl-core", "gl-compat", "gles"};
};

}  // namespace glgate
