#pragma once

#include <span>

#include "model/renderer_spec.h"

namespace glgate {

// `platforms` has the names that `platform` may take. Both throw an InputError with every error.
std::vector<RendererSpec> ParseRendererFile(std::string_view text, const std::string& file,
                                            std::span<const std::string_view> platforms);
std::vector<RendererSpec> ReadRendererFile(const std::string& path,
                                           std::span<const std::string_view> platforms);

}  // namespace glgate
