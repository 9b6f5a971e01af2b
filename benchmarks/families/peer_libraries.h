// The extension checks of other libraries. These are loaded at run time, so glgate-bench does not
// depend on them. Each function throws Unsupported if its library is missing or cannot be used with
// this context.
#pragma once

#include "benchmarks/families/bench_target.h"

namespace glgate {

using GluCheckExtension = GLboolean(GLGATE_GL_CALL*)(const char* name, const char* list);
using EpoxyHasExtension = bool (*)(const char* name);
using GlfwExtensionSupported = int (*)(const char* name);

GluCheckExtension FindGluCheck();
EpoxyHasExtension FindEpoxyCheck(const BenchTarget& target);
GlfwExtensionSupported FindGlfwCheck(const BenchTarget& target);

}  // namespace glgate
