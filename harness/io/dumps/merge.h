#pragma once

#include "model/facts.h"

namespace glgate {

// eglinfo shows one renderer under each platform, and wflinfo takes a run for each context. So a
// renderer that agrees with an earlier one only adds to it; where both know a thing, the first
// counts.
void MergeRenderer(RendererFacts renderer, std::vector<RendererFacts>& renderers);

// Names them, and puts their contexts in order.
void FinishRenderers(std::vector<RendererFacts>& renderers);

}  // namespace glgate
