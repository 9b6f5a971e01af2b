#pragma once

#include <algorithm>
#include <chrono>
#include <functional>
#include <memory>
#include <span>

#include "model/probe_message.h"
#include "model/renderer_spec.h"
#include "os/process.h"
#include "probe/protocol.h"

namespace glgate {

struct ProbeOptions {
  std::chrono::duration<double> timeout{30};  // for each step
  std::uint64_t memory_budget = std::uint64_t{256} << 20;
  int jobs = 0;       // probes at work side by side; 0 means one for each core
  std::string probe;  // empty for the one that is installed with us
  // Called before each step is waited for, from any thread.
  std::function<void(const RendererSpec&, const Question&)> on_step;
};

// glgate's side of the probe's protocol. If a probe crashes or hangs, only its current question
// fails, and a new probe answers the rest.
class ProbeClient {
 public:
  ProbeClient(RendererSpec its_spec, ProbeOptions options)
      : spec(std::move(its_spec)), options_(std::move(options)) {}

  // Returns a reply for each question, in order. A reply that never came has `no_answer` set.
  std::vector<Reply> Ask(std::span<const Question> questions);
  Reply Ask(const Question& question) { return std::move(Ask(std::span(&question, 1))[0]); }

  // A client of its own for the same device.
  ProbeClient Twin() const { return {spec, options_}; }

  // Ends the probe. The next question starts another.
  void Stop() {
    process_.reset();
    ++stop_count_;
  }

  // Changes whenever a probe has ended, for any reason.
  int stop_count() const { return stop_count_; }

  // Stop the probe before changing the device, once one has been started.
  RendererSpec spec;

 private:
  std::optional<NoAnswer> Launch();
  void Send(std::span<const Question> questions, bool with_environment);
  // The next record, or why there is none; `doing` names the step.
  std::optional<NoAnswer> Receive(const std::string& doing,
                                  const std::function<void(std::string_view)>& parse);

  // The newest protocol version that both sides speak.
  int protocol() const { return std::min(hello_.protocol, kProtocol); }

  ProbeOptions options_;
  Hello hello_;
  std::unique_ptr<os::Process> process_;
  int stop_count_ = 0;
  bool ever_launched_ = false;
};

}  // namespace glgate
