#include "remote/discovery.h"

#include <algorithm>
#include <utility>

#include "base/parallel.h"
#include "base/text.h"
#include "base/unique_names.h"
#include "model/renderer_identity.h"

namespace glgate {
namespace {

constexpr std::size_t kMaxDevices = 256;

std::vector<LiveRenderer> OnlyAFailedStart(ProbeClient probe, const NoAnswer& no_answer) {
  probe.Stop();
  std::vector<LiveRenderer> renderers;
  renderers.emplace_back(std::move(probe), RendererFacts{.failed_to_start = no_answer});
  return renderers;
}

// By GL_RENDERER where there is one. A name that another platform has taken gets its platform's
// as a suffix, and identical GPUs a number.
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

}  // namespace

bool IsAbsent(const RendererFacts& renderer) {
  const std::optional<NoAnswer>& no_answer = renderer.failed_to_start;
  return no_answer &&
         (no_answer->verdict == Verdict::kFail || no_answer->verdict == Verdict::kUnknown);
}

std::string AbsenceText(const RendererFacts& renderer) {
  return renderer.name + " is not there: " + renderer.failed_to_start.value_or(NoAnswer{}).reason;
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
  const auto is_software = [](const RendererFacts& it) { return it.accelerated == false; };
  if (devices == Devices::kPreferHardware &&
      !std::all_of(listed.begin(), listed.end(), is_software)) {
    std::erase_if(listed, is_software);
  }

  std::vector<LiveRenderer> renderers;
  RendererSpec device_spec = probe.spec;
  for (RendererFacts& facts : listed) {
    device_spec.device = probe.spec.device = facts.device;
    // The probe that listed them goes on with the first, which saves starting one.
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

void LeaveOutAbsent(std::vector<LiveRenderer>& renderers,
                    const std::set<std::string>& optional_platforms,
                    std::vector<RendererFacts>& left_out) {
  std::set<std::string> working;
  bool a_gpu_works = false;
  for (const LiveRenderer& it : renderers) {
    if (it.facts().failed_to_start) continue;
    working.insert(it.facts().platform);
    a_gpu_works = a_gpu_works || IsAccelerated(it.facts()) == Truth::kYes;
  }
  std::vector<LiveRenderer> kept;
  for (LiveRenderer& it : renderers) {
    const std::string& platform = it.facts().platform;
    const bool elsewhere = it.listed_as_hardware() ? a_gpu_works : !working.empty();
    const bool has_stand_in =
        working.contains(platform) || (optional_platforms.contains(platform) && elsewhere);
    if (has_stand_in && IsAbsent(it.facts())) {
      left_out.push_back(it.facts());
    } else {
      kept.push_back(std::move(it));
    }
  }
  renderers = std::move(kept);
}

}  // namespace glgate
