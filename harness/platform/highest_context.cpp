#include "platform/highest_context.h"

namespace glgate {
namespace {

std::vector<Version> VersionsToTry(ContextKind kind) {
  if (kind == ContextKind::kGles) return {{3, 2}, {3, 1}, {3, 0}, {2, 0}};
  std::vector<Version> versions = {{4, 6}, {4, 5}, {4, 4}, {4, 3}, {4, 2},
                                   {4, 1}, {4, 0}, {3, 3}, {3, 2}};
  if (kind == ContextKind::kGlCompat) versions.push_back({1, 0});
  return versions;
}

}  // namespace

std::unique_ptr<Context> CreateHighestContext(Device& device, ContextKind kind,
                                              const std::optional<PixelFormat>& format) {
  std::string reason;
  for (const Version version : VersionsToTry(kind)) {
    try {
      return device.CreateContext({kind, version, format});
    } catch (const LibraryMissing&) {
      throw;  // No older version can do without it.
    } catch (const CannotTry&) {
      throw;
    } catch (const Unavailable& refusal) {
      reason = refusal.what();
    }
  }
  throw Unavailable(reason);
}

}  // namespace glgate
