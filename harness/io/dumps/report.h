#pragma once

#include <string>

#include "model/facts.h"

namespace glgate {

// When a report counts as a device of its own.
enum class Counts {
  kAlways,
  kUnlessAGpuWorks,  // it has no working context, and may be a broken GPU
  kOnlyIfAlone,      // it has no working context, and is likely another view of the same GPU
};

// What one run of one tool says about one renderer.
struct Report {
  RendererFacts renderer;
  int line = 0;  // where it starts, for notes
  Counts counts = Counts::kAlways;
  std::string gl_renderer;  // set only if the report has the string but no context to hold it
};

}  // namespace glgate
