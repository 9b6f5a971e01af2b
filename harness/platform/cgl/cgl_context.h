#pragma once

#include "platform/cgl/cgl_library.h"
#include "platform/platform.h"

namespace glgate {

std::unique_ptr<Context> CreateCglContext(const CglLibrary& cgl, const CglRenderer& renderer,
                                          const ContextRequest& request);

}  // namespace glgate
