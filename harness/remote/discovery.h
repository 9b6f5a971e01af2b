// Finding the renderers of a platform, without ever taking a working one for a broken one.
#pragma once

#include "remote/live_renderer.h"

namespace glgate {

enum class Devices {
  kPreferHardware,  // software devices only where no other is listed
  kAll,
};

// The devices of spec.platform, or of the default platform, not yet started. A platform that is
// unavailable gives one renderer that failed to start.
std::vector<LiveRenderer> ListRenderers(const RendererSpec& spec, Devices devices,
                                        const ProbeOptions& options);

// The renderers of these platforms, started and named; "" is the default platform.
std::vector<LiveRenderer> DiscoverRenderers(std::span<const std::string> platforms, Devices devices,
                                            const ProbeOptions& options);

// The device that an entry of a renderer file stands for, started: the one that it names, or the
// first that meets its `expect`, or the first that starts.
LiveRenderer StartEntry(const RendererSpec& spec, const ProbeOptions& options);

// Absent or refused, as opposed to crashed or hung.
bool IsAbsent(const RendererFacts& renderer);
std::string AbsenceText(const RendererFacts& renderer);

// Moves those that are absent to `left_out`, unless no other renderer is left to stand for them:
// one of their own platform, or of any for `optional_platforms`. Only a GPU stands for a GPU.
void LeaveOutAbsent(std::vector<LiveRenderer>& renderers,
                    const std::set<std::string>& optional_platforms,
                    std::vector<RendererFacts>& left_out);

}  // namespace glgate
