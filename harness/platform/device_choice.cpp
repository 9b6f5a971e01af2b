#include "platform/device_choice.h"

#include <gl_api/types.h>

#include <algorithm>
#include <utility>

#include "base/fmt.h"
#include "base/text.h"
#include "model/renderer_identity.h"
#include "platform/common.h"
#include "platform/driver_variables.h"
#include "platform/highest_context.h"
#include "platform/platforms.h"
#include "platform/system_library.h"

namespace glgate {
namespace {

// Old NVIDIA drivers give only the primary node, where Mesa gives both.
std::vector<std::string> DrmNodesOf(const RendererFacts& device) {
  std::vector<std::string> nodes;
  for (const char* key : {kDescriptionProperty, kPrimaryNodeProperty}) {
    const auto found = device.properties.find(key);
    if (found != device.properties.end() && found->second.starts_with('/')) {
      nodes.push_back(found->second);
    }
  }
  return nodes;
}

// Throws Unavailable if the device gives no context of any kind.
std::string ReadRendererString(Device& device, RendererFacts facts) {
  for (const ContextKind kind : kOpeningOrder) {
    try {
      std::optional<PixelFormat> format;
      if (facts.pixel_formats) format = DeepestFormat(*facts.pixel_formats, ApiOf(kind));
      const std::unique_ptr<Context> context = CreateHighestContext(device, kind, format);
      const GLubyte*(GLGATE_GL_CALL * get_string)(GLenum) =
          Address{context->FindFunction("glGetString")};
      if (get_string == nullptr) return "";
      return TextOf(reinterpret_cast<const char*>(get_string(GL_RENDERER)));
    } catch (const Unavailable& refusal) {
      facts.contexts.push_back({.kind = kind, .refused = NoAnswer{Verdict::kFail, refusal.what()}});
    }
  }
  throw Unavailable(NoContextReason(facts));
}

}  // namespace

std::unique_ptr<Platform> OpenPlatformOrDefault(std::string& name, const std::string& library) {
  if (!name.empty()) return OpenPlatform(name, library);
  std::vector<std::string_view> defaults = DefaultPlatformNames();
  if (!library.empty()) defaults.resize(1);
  std::vector<std::string> reasons;
  for (const std::string_view candidate : defaults) {
    name = candidate;
    try {
      return OpenPlatform(name, library);
    } catch (const LibraryMissing& missing) {
      reasons.emplace_back(missing.what());
    } catch (const Unavailable& refusal) {
      reasons.emplace_back(refusal.what());
      throw Unavailable(Join(reasons, "; "));
    }
  }
  name = defaults[0];
  throw Unavailable(Join(reasons, "; "));
}

RendererFacts InspectDevice(Platform& platform, const std::string& id) {
  const DeviceInfo info = platform.Inspect(id);
  RendererFacts facts{.device = id, .properties = info.properties};
  if (!info.description.empty()) facts.properties[kDescriptionProperty] = info.description;
  if (info.software) facts.accelerated = !*info.software;
  return facts;
}

void PreferHardware(std::vector<RendererFacts>& inspected) {
  const auto is_software = [](const RendererFacts& it) { return it.accelerated == false; };
  if (!std::all_of(inspected.begin(), inspected.end(), is_software)) {
    std::erase_if(inspected, is_software);
  }
}

RendererFacts CombineFacts(RendererFacts inspected, RendererFacts described) {
  described.name = inspected.name;
  described.platform = inspected.platform;
  described.device = inspected.device;
  described.draws = inspected.draws;
  described.properties.merge(inspected.properties);
  // "Software" is not carried over, since such a device may pass its work on to a GPU.
  if (!described.accelerated && inspected.accelerated == true) described.accelerated = true;
  return described;
}

std::optional<std::string> SoftwareFallback(bool listed_as_hardware, std::string_view gl_renderer) {
  if (!listed_as_hardware || !IsMesaRasteriser(gl_renderer)) return std::nullopt;
  return fmt::format("the hardware device fell back to {} ({})", gl_renderer,
                     kAdviceOnNodeWithoutDriver);
}

std::string NoContextReason(const RendererFacts& device) {
  const auto advertised =
      std::find_if(device.contexts.begin(), device.contexts.end(), [&](const ContextFacts& it) {
        return std::count(device.apis.begin(), device.apis.end(), ApiOf(it.kind)) > 0;
      });
  const ContextFacts& context =
      advertised != device.contexts.end() ? *advertised : device.contexts.at(0);
  return "it gives no context: " + context.refused.value_or(NoAnswer{}).reason;
}

bool IsSecondListing(const TriedDevice& failed, std::span<const TriedDevice> all) {
  const std::vector<std::string> nodes = DrmNodesOf(failed.facts);
  return std::any_of(all.begin(), all.end(), [&](const TriedDevice& other) {
    const std::vector<std::string> others = DrmNodesOf(other.facts);
    return !other.facts.failed_to_start && other.facts.platform == failed.facts.platform &&
           std::find_first_of(nodes.begin(), nodes.end(), others.begin(), others.end()) !=
               nodes.end();
  });
}

bool CanGoOnWithout(const TriedDevice& failed, std::span<const TriedDevice> all,
                    bool platform_is_optional) {
  return std::any_of(all.begin(), all.end(), [&](const TriedDevice& other) {
    if (other.facts.failed_to_start) return false;
    if (other.facts.platform == failed.facts.platform) return true;
    return platform_is_optional &&
           (!failed.listed_as_hardware || IsAccelerated(other.facts) == Truth::kYes);
  });
}

StartedDevice StartFirstDevice(std::unique_ptr<Platform> platform) {
  std::vector<RendererFacts> candidates;
  for (const std::string& id : platform->ListDevices()) {
    try {
      candidates.push_back(InspectDevice(*platform, id));
    } catch (const Unavailable&) {
      candidates.push_back({.device = id});  // It may be a GPU. Starting it gives the reason.
    }
  }
  PreferHardware(candidates);

  std::vector<std::string> reasons;
  for (const RendererFacts& inspected : candidates) {
    try {
      std::unique_ptr<Device> device = platform->Start(inspected.device);
      RendererFacts facts = CombineFacts(inspected, device->Describe());
      const std::string gl_renderer = ReadRendererString(*device, facts);
      if (const auto reason = SoftwareFallback(inspected.accelerated == true, gl_renderer)) {
        throw Unavailable(*reason);
      }
      return {std::move(platform), std::move(device), std::move(facts)};
    } catch (const Unavailable& refusal) {
      reasons.push_back(inspected.device + ": " + refusal.what());
    }
  }
  throw Unavailable(reasons.empty() ? "the platform lists no device" : Join(reasons, "; "));
}

}  // namespace glgate
