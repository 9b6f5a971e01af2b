// Other libraries' extension checks. They are opened at run time, so that glgate-bench needs none
// of them. Each function throws Unsupported if its library is absent or cannot serve here.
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
