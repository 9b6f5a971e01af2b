#include "platform/device_choice.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <utility>

#include "platform/common.h"
#include "platform/platforms.h"

namespace glgate {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

struct Posing {
  std::optional<bool> software;
  std::string gl_renderer;  // "dead" does not start, and "mute" gives no context
};

const char* current_name = nullptr;

const char* GetPosingString(unsigned /*name*/) { return current_name; }

struct PosingContext : Context {
  void MakeCurrent() override {}
  void* FindFunction(const char* /*name*/) override {
    return reinterpret_cast<void*>(GetPosingString);
  }
};

struct PosingDevice : Device {
  explicit PosingDevice(Posing its) : posing(std::move(its)) {}

  RendererFacts Describe() override { return {}; }
  std::unique_ptr<Context> CreateContext(const ContextRequest& /*request*/) override {
    if (posing.gl_renderer == "mute") throw Unavailable("no config");
    current_name = posing.gl_renderer.c_str();
    return std::make_unique<PosingContext>();
  }

  Posing posing;
};

struct PosingPlatform : Platform {
  explicit PosingPlatform(std::vector<Posing> its) : devices(std::move(its)) {}

  std::vector<std::string> ListDevices() override { return NumberedDevices(devices.size()); }
  DeviceInfo Inspect(const std::string& id) override { return {"", At(id).software}; }
  std::unique_ptr<Device> Start(const std::string& id) override {
    if (At(id).gl_renderer == "dead") throw Unavailable("not initialised");
    return std::make_unique<PosingDevice>(At(id));
  }
  const Posing& At(const std::string& id) { return devices[IndexOfDevice(ListDevices(), id)]; }

  std::vector<Posing> devices;
};

RendererFacts FirstOf(std::vector<Posing> devices) {
  return StartFirstDevice(std::make_unique<PosingPlatform>(std::move(devices))).facts;
}

Posing Gpu(const char* name = "Acme GPU") { return {false, name}; }
Posing Cpu(const char* name = "llvmpipe") { return {true, name}; }

TEST(DeviceChoice, TakesTheFirstGpuThatWorksAndSoftwareOnlyWithoutOne) {
  EXPECT_EQ(FirstOf({Cpu(), Gpu(), Gpu()}).device, "1");
  EXPECT_EQ(FirstOf({Cpu(), {std::nullopt, "Acme GPU"}}).device, "1");
  EXPECT_EQ(FirstOf({Gpu("dead"), Gpu("mute"), Gpu("llvmpipe"), Gpu(), Cpu()}).device, "3");
  EXPECT_EQ(FirstOf({Cpu()}).device, "0");
}

TEST(DeviceChoice, SoftwareNeverReplacesABrokenGpu) {
  for (const auto& [name, reason] : {std::pair{"dead", "0: not initialised"},
                                     {"mute", "0: it gives no context: no config"},
                                     {"softpipe", "fell back to softpipe"}}) {
    const std::vector<Posing> devices = {Gpu(name), Cpu()};
    EXPECT_THAT([&devices] { FirstOf(devices); }, ThrowsMessage<Unavailable>(HasSubstr(reason)));
  }
  EXPECT_THROW(FirstOf({}), Unavailable);
}

TEST(DeviceChoice, BeingListedAsSoftwareDoesNotMakeALayeredDriverSoftware) {
  EXPECT_EQ(FirstOf({Cpu("zink (Acme GPU)")}).accelerated, std::nullopt);
  EXPECT_EQ(FirstOf({Gpu("virgl (llvmpipe)")}).accelerated, true);
}

TEST(DeviceChoice, NamesThePlatformThatFailed) {
  std::string name;
  EXPECT_THAT([&name] { OpenPlatformOrDefault(name, "libglgate-none.so"); },
              ThrowsMessage<Unavailable>(HasSubstr("libglgate-none.so")));
  EXPECT_EQ(name, DefaultPlatformNames()[0]);
}

TriedDevice Broken(const char* platform, bool listed_as_hardware, const char* node = "") {
  return {{.platform = platform,
           .failed_to_start = NoAnswer{},
           .properties = {{kDescriptionProperty, node}}},
          listed_as_hardware};
}

TriedDevice Working(const char* platform, const char* gl_renderer, const char* node = "") {
  ContextFacts context;
  Record(context.values, kRendererQuery, std::string(gl_renderer));
  return {
      {.platform = platform, .properties = {{kDescriptionProperty, node}}, .contexts = {context}}};
}

TEST(DeviceChoice, OnlyAGpuOfAnotherPlatformMakesUpForAGpu) {
  const TriedDevice gpu = Broken("egl", true);
  const std::vector software = {gpu, Working("osmesa", "llvmpipe")};
  const std::vector hardware = {gpu, Working("glx", "Acme GPU")};
  EXPECT_FALSE(CanGoOnWithout(gpu, software, true));
  EXPECT_TRUE(CanGoOnWithout(Broken("glx", false), software, true));
  EXPECT_TRUE(CanGoOnWithout(gpu, hardware, true));
  EXPECT_FALSE(CanGoOnWithout(gpu, hardware, false));
  EXPECT_TRUE(CanGoOnWithout(gpu, std::vector{gpu, Working("egl", "Acme GPU")}, false));
  EXPECT_FALSE(CanGoOnWithout(gpu, std::vector{gpu, gpu}, true));
}

TEST(DeviceChoice, ASecondListingSharesANodeWithADeviceThatWorks) {
  TriedDevice failed = Broken("egl", true, "/dev/dri/renderD128");
  const auto beside = [&failed](const TriedDevice& other) {
    return IsSecondListing(failed, std::vector{other, failed});
  };
  EXPECT_TRUE(beside(Working("egl", "GeForce", "/dev/dri/renderD128")));
  EXPECT_FALSE(beside(Working("egl", "Iris", "/dev/dri/renderD129")));
  EXPECT_FALSE(beside(Broken("egl", true, "/dev/dri/renderD128")));
  EXPECT_FALSE(beside(Working("egl-gbm", "GeForce", "/dev/dri/renderD128")));
  failed.facts.properties[kPrimaryNodeProperty] = "/dev/dri/card0";
  EXPECT_TRUE(beside(Working("egl", "GeForce", "/dev/dri/card0")));
  failed = Broken("egl-x11", false, "X screen 0");
  EXPECT_FALSE(beside(Working("egl-x11", "GeForce", "X screen 0")));
}

}  // namespace
}  // namespace glgate
