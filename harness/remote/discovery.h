// Finds renderers through probes, by the policy of platform/device_choice.h.
#pragma once

#include "remote/live_renderer.h"

namespace glgate {

enum class Devices {
  kPreferHardware,  // software devices only where no other is listed
  kAll,
};

// Lists the devices of spec.platform, or of the default platform, without starting them. An
// unavailable platform is listed as one renderer that failed to start.
std::vector<LiveRenderer> ListRenderers(const RendererSpec& spec, Devices devices,
                                        const ProbeOptions& options);

// The renderers of these platforms, started and named; "" is the default platform.
std::vector<LiveRenderer> DiscoverRenderers(std::span<const std::string> platforms, Devices devices,
                                            const ProbeOptions& options);

// Starts the device of an entry of a renderer file: the one that the entry names, or else the first
// that matches its `expect`, or else the first that starts.
LiveRenderer StartEntry(const RendererSpec& spec, const ProbeOptions& options);

// Whether the renderer is missing or refused to start. One that crashed or hung is not absent.
bool IsAbsent(const RendererFacts& renderer);

// Why the renderer did not start, after its DRM node if it has one. AbsenceText adds its name.
std::string AbsenceReason(const RendererFacts& renderer);
std::string AbsenceText(const RendererFacts& renderer);

// Removes the absent devices that are only a second listing of a GPU that works.
void RemoveSecondListings(std::vector<LiveRenderer>& renderers);

// Moves the absent renderers that the run can go on without to `left_out`. `optional_platforms`
// are those that the user did not name.
void LeaveOutAbsent(std::vector<LiveRenderer>& renderers,
                    const std::set<std::string>& optional_platforms,
                    std::vector<RendererFacts>& left_out);

}  // namespace glgate
