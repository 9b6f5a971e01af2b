#pragma once

#include <set>

#include "remote/probe_client.h"

namespace glgate {

// One device behind its probe, and all that it has answered so far.
class LiveRenderer {
 public:
  // `listed` has what the platform said of the device before it was started.
  explicit LiveRenderer(ProbeClient probe, RendererFacts listed = {});

  // Starts the device that the spec names and opens a first context, to learn GL_RENDERER.
  void Start();
  bool IsStarted() const { return started_; }

  // Asks the probe. Afterwards each question is in answers().outcomes, and any values in facts().
  // Light cases are shared out among up to `probes` probes.
  void Answer(const std::set<Question>& questions, int probes = 1);

  // Drops all but the device's description, so that the driver is asked again.
  void Forget();

  void Stop() { probe_.Stop(); }
  void Rename(const std::string& name);

  const RendererSpec& spec() const { return probe_.spec; }
  const RendererFacts& facts() const { return facts_; }
  const LiveAnswers& answers() const { return answers_; }
  // GL_RENDERER of its first context; empty if none opened.
  const std::string& gl_renderer() const { return gl_renderer_; }
  bool listed_as_hardware() const { return listed_as_hardware_; }
  // The variables that choose a driver, as the probe had them when its first context opened.
  const DriverVariables& driver_variables() const { return driver_variables_; }

 private:
  void OpenContext(ContextKind kind);
  std::optional<NoAnswer> CheckRestartedProbe();
  void LearnIdentity(const std::string& gl_renderer, DriverVariables variables);
  std::optional<std::string> WhyNotIntended(const std::string& gl_renderer) const;
  void TakeReply(const Question& question, Reply reply);
  std::vector<Reply> Ask(const std::vector<Question>& questions, int probes = 1);
  std::vector<ProbeClient> StartTwins(const std::vector<Question>& questions, int max_count);
  ContextFacts& ContextOf(ContextKind kind);

  ProbeClient probe_;
  RendererFacts facts_;
  LiveAnswers answers_;
  std::string gl_renderer_;
  DriverVariables driver_variables_;
  int checked_stop_count_ = 0;  // probe_.stop_count() when the driver was last verified
  bool listed_as_hardware_ = false;
  bool started_ = false;
};

}  // namespace glgate
