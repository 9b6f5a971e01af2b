#include "io/dumps/merge.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/diagnostic.h"
#include "base/text.h"
#include "base/unique_names.h"
#include "io/dumps/combine.h"
#include "io/dumps/recording.h"
#include "model/driver_version.h"
#include "model/renderer_identity.h"

namespace glgate {
namespace {

constexpr std::size_t kMaxRenderersInDump = 256;

std::string GpuOf(const Report& report) {
  const std::string name = RendererString(report.renderer, kRendererQuery);
  return name.empty() ? report.gl_renderer : name;
}

bool HaveDifferentDrivers(const RendererFacts& a, const RendererFacts& b) {
  return AreOfDifferentDrivers(RendererString(a, kVersionQuery), RendererString(b, kVersionQuery));
}

// Whether an application got a higher version than the other report says that the driver has.
bool ExceedsDriver(const ContextFacts& application, const RendererFacts& driver) {
  const bool is_es = application.kind == ContextKind::kGles;
  const ContextFacts* highest = FindContext(driver, is_es ? application.kind : ContextKind::kGl);
  return application.is_lower_bound && highest != nullptr && !highest->is_lower_bound &&
         (is_es || driver.lists_all_contexts == Truth::kYes) && VersionOf(*highest) &&
         VersionOf(application) > VersionOf(*highest);
}

bool Contradict(const RendererFacts& a, const RendererFacts& b) {
  if (a.failed_to_start != b.failed_to_start || HaveDifferentDrivers(a, b)) return true;
  for (const ContextFacts& context : b.contexts) {
    if (ExceedsDriver(context, a)) return true;
  }
  for (const ContextFacts& context : a.contexts) {
    if (ExceedsDriver(context, b)) return true;
    const ContextFacts* other = FindContext(b, context.kind);
    if (other == nullptr || context.is_lower_bound || other->is_lower_bound) continue;
    // One driver can list slightly different extensions under GLX and EGL.
    if (VersionsDisagree(context, *other) ||
        (a.window_system == b.window_system && CapabilitiesDisagree(context, *other))) {
      return true;
    }
  }
  return false;
}

// On a laptop, one command often runs on the integrated GPU, and the next on NVIDIA's.
bool IsNvidiaBesideAnotherGpu(const Report& unnamed, const Report& other) {
  return Contains(RendererString(unnamed.renderer, kVersionQuery), " NVIDIA ") &&
         !GpuOf(other).empty() && !NamesNvidiaGpu(GpuOf(other));
}

bool ShareAVersionString(const RendererFacts& a, const RendererFacts& b) {
  return std::any_of(a.contexts.begin(), a.contexts.end(), [&b](const ContextFacts& context) {
    const ContextFacts* other = FindContext(b, context.kind);
    const std::string* mine = FindString(context, kVersionQuery);
    const std::string* theirs = other != nullptr ? FindString(*other, kVersionQuery) : nullptr;
    return mine != nullptr && theirs != nullptr && *mine == *theirs;
  });
}

bool IsSameDevice(const Report& a, const Report& b) {
  if (a.counts != b.counts) return false;
  const std::string a_gpu = GpuOf(a);
  const std::string b_gpu = GpuOf(b);
  const bool is_identified = !a_gpu.empty() && !b_gpu.empty() ? IsSameGpuName(a_gpu, b_gpu)
                             : a.counts != Counts::kAlways
                                 ? a.renderer.name == b.renderer.name
                                 : ShareAVersionString(a.renderer, b.renderer);
  return is_identified && !Contradict(a.renderer, b.renderer);
}

void Complete(RendererFacts& renderer, const std::string& gpu) {
  std::sort(renderer.contexts.begin(), renderer.contexts.end(),
            [](const ContextFacts& a, const ContextFacts& b) { return a.kind < b.kind; });
  const std::string vendor = RendererString(renderer, kVendorQuery);
  for (ContextFacts& context : renderer.contexts) {
    if (context.refused) continue;
    RecordString(context, kRendererQuery, gpu, true);
    RecordString(context, kVendorQuery, vendor, true);
  }
  const bool has_every_kind = renderer.contexts.size() == std::size(kContextKinds);
  renderer.lists_all_contexts = Known(renderer.lists_all_contexts == Truth::kYes || has_every_kind);
}

void NoteUnrecordedContexts(const Report& device, PasteNotes& notes) {
  if (device.renderer.lists_all_contexts == Truth::kYes || device.renderer.failed_to_start) return;
  std::vector<std::string> kinds;
  for (const ContextKind kind : kContextKinds) {
    if (FindContext(device.renderer, kind) == nullptr) kinds.emplace_back(NameOf(kind));
  }
  notes.Add(device.line, fmt::format("no {} context of {} was recorded", Join(kinds, " or "),
                                     device.renderer.name));
}

}  // namespace

bool IsSameGpuName(std::string_view a, std::string_view b) {
  // NVIDIA's suffix for the bus and the CPU differs between APIs. ANGLE removes commas, and cuts
  // Mesa's names before the kernel's versions.
  const auto stem = [](std::string_view name) {
    for (const char* suffix : {"/PCI", ", DRM ", " (DRM "})
      name = name.substr(0, name.find(suffix));
    return Identifier(name);
  };
  return a == b || stem(a) == stem(b);
}

bool AreOfDifferentDrivers(std::string_view a_version, std::string_view b_version) {
  const auto a = ParseDriverVersion(a_version);
  const auto b = ParseDriverVersion(b_version);
  return a && b && a != b;
}

void DeviceMerger::Add(Report report) {
  if (report.renderer.accelerated == false && IsLayeredDriver(GpuOf(report))) {
    report.renderer.accelerated.reset();
  }
  const auto same = std::find_if(devices_.begin(), devices_.end(),
                                 [&report](const Report& it) { return IsSameDevice(it, report); });
  if (same != devices_.end()) return Combine(std::move(report), *same, notes_);
  if (devices_.size() == kMaxRenderersInDump) {
    throw InputError({file_, report.line},
                     fmt::format("more than the limit of {} renderers", kMaxRenderersInDump));
  }
  devices_.push_back(std::move(report));
}

// People grep for the renderer and for the version in separate commands.
void DeviceMerger::JoinUnnamedReports() {
  for (std::size_t i = devices_.size(); i-- > 0;) {
    Report& unnamed = devices_[i];
    if (unnamed.counts != Counts::kAlways || !GpuOf(unnamed).empty()) continue;
    std::vector<Report*> candidates;
    for (Report& it : devices_) {
      if (&it != &unnamed && it.counts == Counts::kAlways && !it.renderer.is_fallback &&
          !Contradict(it.renderer, unnamed.renderer) && !IsNvidiaBesideAnotherGpu(unnamed, it)) {
        candidates.push_back(&it);
      }
    }
    if (candidates.size() != 1) continue;
    notes_.Add(unnamed.line, fmt::format("this output names no renderer, and is taken to be about "
                                         "the one of line {}",
                                         candidates[0]->line));
    Combine(std::move(unnamed), *candidates[0], notes_);
    devices_.erase(devices_.begin() + static_cast<std::ptrdiff_t>(i));
  }
}

void DeviceMerger::DropReportsThatDoNotCount() {
  bool has_device = false;
  bool may_have_gpu = false;
  for (const Report& it : devices_) {
    if (it.counts != Counts::kAlways) continue;
    has_device = true;
    may_have_gpu = may_have_gpu || IsAccelerated(it.renderer) != Truth::kNo;
  }
  std::erase_if(devices_, [&](const Report& it) {
    const bool is_dropped = (it.counts == Counts::kOnlyIfAlone && has_device) ||
                            (it.counts == Counts::kUnlessAGpuWorks && may_have_gpu);
    if (is_dropped) {
      notes_.Add(it.line,
                 "this output shows no context of a GL driver, so it is not counted as "
                 "another device");
    }
    return is_dropped;
  });
}

std::vector<RendererFacts> DeviceMerger::Finish() {
  JoinUnnamedReports();
  DropReportsThatDoNotCount();
  UniqueNames names;
  std::vector<RendererFacts> renderers;
  for (Report& device : devices_) {
    const std::string gpu = GpuOf(device);
    Complete(device.renderer, gpu);
    device.renderer.name = names.Take(RendererName(gpu.empty() ? device.renderer.name : gpu));
    NoteUnrecordedContexts(device, notes_);
    renderers.push_back(std::move(device.renderer));
  }
  devices_.clear();
  return renderers;
}

}  // namespace glgate
