#include "remote/discovery.h"

#include <algorithm>
#include <utility>

#include "base/parallel.h"
#include "base/text.h"
#include "base/unique_names.h"
#include "model/renderer_identity.h"
#include "platform/device_choice.h"

namespace glgate {
namespace {

constexpr std::size_t kMaxDevices = 256;

std::vector<LiveRenderer> OnlyAFailedStart(ProbeClient probe, const NoAnswer& no_answer) {
  probe.Stop();
  std::vector<LiveRenderer> renderers;
  renderers.emplace_back(std::move(probe), RendererFacts{.failed_to_start = no_answer});
  return renderers;
}

// Names each renderer after its GL_RENDERER, or after its platform and device if it has none. The
// same driver on a second platform gets that platform as a suffix, and a second GPU a number.
void NameRenderers(std::vector<LiveRenderer>& renderers) {
  UniqueNames names;
  std::map<std::string, std::string> first_platforms;
  for (LiveRenderer& renderer : renderers) {
    const RendererFacts& facts = renderer.facts();
    std::string name = renderer.gl_renderer().empty() || IsAbsent(facts)
                           ? Identifier(Lower(facts.platform + ' ' + facts.device))
                           : RendererName(renderer.gl_renderer());
    if (name.empty()) name = "default";
    if (first_platforms.try_emplace(name, facts.platform).first->second != facts.platform) {
      name += '_' + Identifier(facts.platform);
    }
    renderer.Rename(names.Take(name));
  }
}

std::vector<TriedDevice> TriedDevices(std::span<const LiveRenderer> renderers) {
  std::vector<TriedDevice> devices;
  for (const LiveRenderer& it : renderers) devices.push_back({it.facts(), it.listed_as_hardware()});
  return devices;
}

}  // namespace

bool IsAbsent(const RendererFacts& renderer) {
  const std::optional<NoAnswer>& no_answer = renderer.failed_to_start;
  return no_answer &&
         (no_answer->verdict == Verdict::kFail || no_answer->verdict == Verdict::kUnknown);
}

std::string AbsenceReason(const RendererFacts& renderer) {
  std::string reason = renderer.failed_to_start.value_or(NoAnswer{}).reason;
  const auto description = renderer.properties.find(kDescriptionProperty);
  if (description == renderer.properties.end() || !description->second.starts_with('/'))
    return reason;
  return description->second + ": " + reason;
}

std::string AbsenceText(const RendererFacts& renderer) {
  return renderer.name + " is not there: " + AbsenceReason(renderer);
}

std::vector<LiveRenderer> ListRenderers(const RendererSpec& spec, Devices devices,
                                        const ProbeOptions& options) {
  ProbeClient probe(spec, options);
  Reply listing = probe.Ask({Step::kListDevices});
  if (!listing.facts.platform.empty()) probe.spec.platform = listing.facts.platform;
  if (listing.no_answer) return OnlyAFailedStart(std::move(probe), *listing.no_answer);
  std::vector<std::string>& ids = listing.devices;
  if (ids.empty() || ids.size() > kMaxDevices) {
    return OnlyAFailedStart(std::move(probe),
                            {Verdict::kFail, "it lists " + Counted(ids.size(), "device")});
  }
  if (!spec.device.empty()) {
    if (std::find(ids.begin(), ids.end(), spec.device) == ids.end()) {
      return OnlyAFailedStart(
          std::move(probe),
          {Verdict::kFail, "there is no device " + spec.device + ", only " + Join(ids, ", ")});
    }
    ids = {spec.device};
  }

  std::vector<RendererFacts> listed;
  for (const std::string& id : ids) {
    probe.spec.device = id;
    Reply reply = probe.Ask({Step::kInspectDevice});
    reply.facts.device = id;
    reply.facts.failed_to_start = reply.no_answer;
    listed.push_back(std::move(reply.facts));
  }
  if (devices == Devices::kPreferHardware) PreferHardware(listed);

  std::vector<LiveRenderer> renderers;
  RendererSpec device_spec = probe.spec;
  for (RendererFacts& facts : listed) {
    device_spec.device = probe.spec.device = facts.device;
    // The first device reuses the probe that listed them all, which saves starting a process.
    renderers.emplace_back(std::exchange(probe, ProbeClient(device_spec, options)),
                           std::move(facts));
  }
  return renderers;
}

std::vector<LiveRenderer> DiscoverRenderers(std::span<const std::string> platforms, Devices devices,
                                            const ProbeOptions& options) {
  std::vector<std::vector<LiveRenderer>> listed(platforms.size());
  ParallelFor(platforms.size(), options.jobs, [&](std::size_t i) {
    listed[i] = ListRenderers({.platform = platforms[i]}, devices, options);
  });
  std::vector<LiveRenderer> renderers;
  for (std::vector<LiveRenderer>& some : listed) {
    std::move(some.begin(), some.end(), std::back_inserter(renderers));
  }
  ParallelFor(renderers.size(), options.jobs, [&](std::size_t i) { renderers[i].Start(); });
  NameRenderers(renderers);
  return renderers;
}

LiveRenderer StartEntry(const RendererSpec& spec, const ProbeOptions& options) {
  std::vector<LiveRenderer> candidates =
      ListRenderers(spec, spec.expect ? Devices::kAll : Devices::kPreferHardware, options);
  for (LiveRenderer& candidate : candidates) {
    candidate.Start();
    if (!candidate.facts().failed_to_start) return std::move(candidate);
    candidate.Stop();
  }
  const auto crashed = std::find_if(candidates.begin(), candidates.end(),
                                    [](const LiveRenderer& it) { return !IsAbsent(it.facts()); });
  return std::move(crashed != candidates.end() ? *crashed : candidates[0]);
}

void RemoveSecondListings(std::vector<LiveRenderer>& renderers) {
  const std::vector<TriedDevice> all = TriedDevices(renderers);
  std::erase_if(renderers, [&all](const LiveRenderer& it) {
    return IsAbsent(it.facts()) && IsSecondListing({it.facts()}, all);
  });
}

void LeaveOutAbsent(std::vector<LiveRenderer>& renderers,
                    const std::set<std::string>& optional_platforms,
                    std::vector<RendererFacts>& left_out) {
  const std::vector<TriedDevice> all = TriedDevices(renderers);
  std::vector<LiveRenderer> kept;
  for (std::size_t i = 0; i < all.size(); ++i) {
    const RendererFacts& facts = all[i].facts;
    if (IsAbsent(facts) &&
        CanGoOnWithout(all[i], all, optional_platforms.contains(facts.platform))) {
      left_out.push_back(facts);
    } else {
      kept.push_back(std::move(renderers[i]));
    }
  }
  renderers = std::move(kept);
}

}  // namespace glgate
