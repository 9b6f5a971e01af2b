#pragma once

#include <span>

#include "model/renderer_spec.h"

namespace glgate {

// `platforms` lists the valid values of `platform`. Both throw one InputError that has every error.
std::vector<RendererSpec> ParseRendererFile(std::string_view text, const std::string& file,
                                            std::span<const std::string_view> platforms);
std::vector<RendererSpec> ReadRendererFile(const std::string& path,
                                           std::span<const std::string_view> platforms);

}  // namespace glgate
