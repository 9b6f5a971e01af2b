#include <algorithm>
#include <ctime>
#include <thread>
#include <utility>

#include "base/diagnostic.h"
#include "commands.h"
#include "io/text/text_file.h"
#include "platform/platforms.h"
#include "remote/capture.h"
#include "renderer_options.h"
#include "report/diff_report.h"
#include "report/renderer_list.h"

namespace glgate {
namespace {

using WatchClock = std::chrono::steady_clock;
constexpr std::chrono::duration<double> kGlanceEvery{0.5};

std::string TimeStamp() {
  const std::time_t now = std::time(nullptr);
  char text[32];
  return {text, std::strftime(text, sizeof text, "%Y-%m-%d %H:%M:%S", std::localtime(&now))};
}

// Asks the same renderers again and again.
class Watcher {
 public:
  Watcher(RendererChoice choice, ProbeOptions options)
      : choice_(std::move(choice)), options_(std::move(options)) {}

  // Throws InputError for a bad renderer file.
  Snapshot Capture() {
    Renderers renderers = ChooseRenderers(choice_, options_);
    Snapshot snapshot = AskEach(renderers, options_, CaptureAll);
    places_.clear();
    for (const Renderer& it : renderers.chosen) {
      if (it.live) AddPlace(it.live->spec());
    }
    for (const RendererFacts& it : renderers.left_out) AddPlace({.platform = it.platform});
    return snapshot;
  }

  // Whether devices or displays differ from those at the previous call. This starts no driver, so
  // it is quick and wakes no GPU.
  bool Glance() {
    std::vector<RendererFacts> seen;
    for (const RendererSpec& place : places_) {
      for (const LiveRenderer& it : ListRenderers(place, Devices::kAll, options_)) {
        seen.push_back(it.facts());
      }
    }
    return std::exchange(seen_, seen) != seen;
  }

 private:
  void AddPlace(RendererSpec spec) {
    spec.device.clear();
    const auto same = [&spec](const RendererSpec& it) {
      return it.platform == spec.platform && it.library == spec.library &&
             it.environment == spec.environment;
    };
    // Do not poll behind a launcher, where each poll would cost a login or a start of Wine.
    if (spec.launcher.empty() && std::none_of(places_.begin(), places_.end(), same)) {
      places_.push_back(std::move(spec));
    }
  }

  RendererChoice choice_;
  ProbeOptions options_;
  std::vector<RendererSpec> places_;
  std::vector<RendererFacts> seen_;
};

[[noreturn]] void PrintChanges(Watcher& watcher, Snapshot known,
                               std::chrono::duration<double> interval) {
  std::string complaint;
  for (auto captured = WatchClock::now();;
       std::this_thread::sleep_for(std::min(kGlanceEvery, interval))) {
    if (!watcher.Glance() && WatchClock::now() - captured < interval) continue;
    const Snapshot before = known;
    try {
      known = watcher.Capture();
      complaint.clear();
    } catch (const InputError& error) {  // a renderer file may be half-way through an edit
      if (std::exchange(complaint, error.what()) != error.what()) PrintAside("note", complaint);
    }
    captured = WatchClock::now();
    if (const Difference difference = Diff(before, known); !difference.changes.empty()) {
      WriteTextFile("-", '\n' + TimeStamp() + '\n' + DiffText(difference));
    }
  }
}

class WatchCommand final : public Command {
 public:
  Usage Describe() override {
    std::vector<Option> options = renderers_.AppendTo(
        {{"--interval", &interval_, "SECONDS",
          "Also capture this often, to see a driver that is replaced (default: 10)"}});
    std::erase_if(options, [](const Option& it) { return it.names == "--snapshot"; });
    return {"watch",
            "Capture again whenever displays or renderers change, and print the difference",
            options,
            {"glgate watch", "glgate watch --renderers renderers.yaml --interval 60"}};
  }

  ExitCode Execute() override {
    if (interval_ == 0) throw InputError("--interval must be more than 0");
    RendererChoice choice = renderers_.Choice();
    if (choice.platforms.empty() && choice.files.empty()) choice.platforms = SessionPlatformNames();
    ProgressLine unused;
    ProbeOptions options = renderers_.Probe(unused);
    options.on_step = nullptr;

    Watcher watcher(choice, options);
    const Snapshot first = watcher.Capture();
    WriteTextFile("-", RendererListText(first));
    if (std::all_of(first.renderers.begin(), first.renderers.end(), IsAbsent)) {
      PrintAside("no decision", "there is no renderer to watch; see `glgate list`");
      return ExitCode::kUndecided;
    }
    PrintAside("watching", "Ctrl-C ends it");
    PrintChanges(watcher, first, std::chrono::duration<double>(interval_));
  }

 private:
  RendererOptions renderers_;
  double interval_ = 10;
};

}  // namespace

std::unique_ptr<Command> NewWatchCommand() { return std::make_unique<WatchCommand>(); }

}  // namespace glgate
