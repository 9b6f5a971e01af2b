// glgate-probe: the only program of the gate that loads a driver.

#include <cstdio>

#include "base/release.h"
#include "base/utf8.h"
#include "io/snapshots/snapshot_json.h"
#include "os/environment.h"
#include "os/files.h"
#include "probe/protocol.h"
#include "remote/capture.h"
#include "remote/discovery.h"
#include "remote/driver_notes.h"
#include "report/gap_text.h"
#include "serve.h"

namespace glgate {
namespace {

constexpr char kProbeUsage[] =
    "Usage: glgate-probe > snapshot.json\n"
    "Prints a snapshot of this machine's renderers, for `glgate check --snapshot`.\n";

// Drivers run in child processes of this program, so a crash loses one value, not the snapshot.
ExitCode PrintSnapshot(std::string_view own_path) {
  std::string name(own_path.substr(own_path.find_last_of("/\\") + 1));
  if (!name.ends_with(os::kProgramSuffix)) name += os::kProgramSuffix;
  const ProbeOptions options{.probe = os::ModuleFolder() + '/' + name};
  std::vector<LiveRenderer> renderers =
      DiscoverRenderers(std::vector<std::string>{""}, Devices::kPreferHardware, options);
  // A GPU that does not start stays in the snapshot, since its reader will not see our stderr.
  RemoveSecondListings(renderers);
  Snapshot snapshot;
  std::vector<CheckedRenderer> checked;
  for (LiveRenderer& renderer : renderers) {
    CaptureAll(renderer);
    renderer.Stop();
    snapshot.renderers.push_back(renderer.facts());
    checked.push_back({&renderer});
  }
  os::WriteFileWhole("-", SnapshotText(snapshot));
  for (const std::string& note : DriverNotes(checked)) {
    std::fprintf(stderr, "note: %s\n", Printable(note).c_str());
  }
  const std::vector<Gap> gaps = GapsOf(snapshot);
  for (const Gap& gap : gaps)
    std::fprintf(stderr, "incomplete: %s\n", Printable(GapText(gap)).c_str());
  return ExitCodeOf(gaps);
}

ExitCode RunProbe(const std::vector<std::string_view>& arguments) {
  if (arguments.size() == 1) return PrintSnapshot(arguments[0]);
  const std::string_view flag = arguments.size() == 2 ? arguments[1] : "";
  if (flag == kServeArgument) Serve({arguments.begin(), arguments.end()});
  if (flag != "--version" && flag != "--help" && flag != "-h") {
    std::fputs(kProbeUsage, stderr);
    return ExitCode::kBadInput;
  }
  os::WriteFileWhole(
      "-", flag == "--version" ? "glgate-probe " + std::string(kRelease) + '\n' : kProbeUsage);
  return ExitCode::kOk;
}

}  // namespace
}  // namespace glgate

int main(int argc, char** argv) {
  try {
    return static_cast<int>(glgate::RunProbe({argv, argv + argc}));
  } catch (const std::exception& error) {
    std::fprintf(stderr, "glgate-probe: %s\n", error.what());
    return static_cast<int>(glgate::ExitCode::kBadInput);
  }
}
