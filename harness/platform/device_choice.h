// The policy for choosing a platform and a device. glgate, the probe run alone and the library all
// follow it. It keeps a software renderer from being checked in place of a broken GPU.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "platform/platform.h"

namespace glgate {

// Opens the platform `name` or, if that is empty, this system's default platform. The next default
// is tried only if a library is not installed, since a broken driver must not be hidden.
// Sets `name` to the platform that was opened or that failed. Throws Unavailable.
std::unique_ptr<Platform> OpenPlatformOrDefault(std::string& name, const std::string& library);

// What the platform says of a device that has not been started. Throws Unavailable.
RendererFacts InspectDevice(Platform& platform, const std::string& id);

// Removes the software devices from `inspected`, unless there are no others.
void PreferHardware(std::vector<RendererFacts>& inspected);

// The description of a started device, together with what was known of it before.
RendererFacts CombineFacts(RendererFacts inspected, RendererFacts described);

// For a device that is listed as a GPU and has no driver. It looks like a GPU whose driver is
// broken, so only the user can say that software will do.
inline constexpr char kAdviceOnNodeWithoutDriver[] =
    "if it has no 3D engine, as in many virtual machines, set LIBGL_ALWAYS_SOFTWARE=1; otherwise "
    "its driver is missing or broken";

// Mesa silently gives a CPU rasteriser to a GPU whose own driver does not load. If `gl_renderer`
// shows that this has happened, returns the reason to refuse the device.
std::optional<std::string> SoftwareFallback(bool listed_as_hardware, std::string_view gl_renderer);

// The reason to refuse a device whose `contexts` were all refused. It is that of an API which the
// device advertises, since a board's lack of desktop GL says nothing about its failure.
std::string NoContextReason(const RendererFacts& device);

// A device after the attempt to start it.
struct TriedDevice {
  RendererFacts facts;
  bool listed_as_hardware = false;
};

// Whether `failed` has the DRM node of a device that works on the same platform. Mesa lists a card
// that NVIDIA's driver serves a second time, and cannot start it.
bool IsSecondListing(const TriedDevice& failed, std::span<const TriedDevice> all);

// Whether a run can go on without `failed`. It can if another device of the same platform works. If
// the user did not name the platform, a device of any platform will do, but only a GPU can replace
// a GPU.
bool CanGoOnWithout(const TriedDevice& failed, std::span<const TriedDevice> all,
                    bool platform_is_optional);

struct StartedDevice {
  std::unique_ptr<Platform> platform;
  std::unique_ptr<Device> device;
  RendererFacts facts;
};

// Starts, in this process, the first device that the rules above allow and that gives a context.
// Throws Unavailable with each device's reason.
StartedDevice StartFirstDevice(std::unique_ptr<Platform> platform);

}  // namespace glgate
