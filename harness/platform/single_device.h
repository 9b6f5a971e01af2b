#pragma once

#include "platform/common.h"

namespace glgate {

// A platform that chooses its renderer itself, and so has the one device "0".
template <typename DeviceType, typename Library>
class SingleDevicePlatform : public Platform {
 public:
  explicit SingleDevicePlatform(const std::string& library) : library_(library) {}

  std::vector<std::string> ListDevices() override { return NumberedDevices(1); }

  DeviceInfo Inspect(const std::string& id) override {
    IndexOfDevice(ListDevices(), id);
    return DeviceType::Inspect(library_);
  }

  std::unique_ptr<Device> Start(const std::string& id) override {
    IndexOfDevice(ListDevices(), id);
    return std::make_unique<DeviceType>(library_);
  }

 private:
  Library library_;
};

}  // namespace glgate
