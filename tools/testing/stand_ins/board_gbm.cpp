#include <unistd.h>

#include <cstdint>
#include <string_view>

#include "stand_ins/board.h"

namespace glgate::stand_in {
namespace {

// Only their addresses matter.
char gbm_device;
char gbm_window;

bool on_dummy_node = false;

}  // namespace

bool IsGbmDevice(const void* device) { return device == &gbm_device; }
bool IsGbmWindow(const void* window) { return window == &gbm_window; }
bool IsOnDummyNode() { return on_dummy_node; }

BOARD_EXPORT void* gbm_create_device(int descriptor) {
  char word[16] = {};
  if (pread(descriptor, word, sizeof word - 1, 0) <= 0) return nullptr;
  on_dummy_node = std::string_view(word) == "dummy";
  return on_dummy_node || std::string_view(word) == "gpu" ? &gbm_device : nullptr;
}

// A render node has no display, so GBM_BO_USE_RENDERING is the only use that it grants.
BOARD_EXPORT void* gbm_surface_create(void* device, std::uint32_t /*width*/,
                                      std::uint32_t /*height*/, std::uint32_t /*format*/,
                                      std::uint32_t uses) {
  return IsGbmDevice(device) && uses == 4 ? &gbm_window : nullptr;
}

BOARD_EXPORT void gbm_surface_destroy(void* /*window*/) {}
BOARD_EXPORT void gbm_device_destroy(void* /*device*/) {}

}  // namespace glgate::stand_in
