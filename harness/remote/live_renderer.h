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

  // Afterwards each of them is in answers().outcomes, and what it found in facts().
  void Answer(const std::set<Question>& questions);

  // Drops all but the device's description, so that the driver is asked again.
  void Forget();

  void Stop() { probe_.Stop(); }
  void Rename(const std::string& name);

  const RendererSpec& spec() const { return probe_.spec; }
  const RendererFacts& facts() const { return facts_; }
  const LiveAnswers& answers() const { return answers_; }
  // Of its first context; empty if none opened.
  const std::string& gl_renderer() const { return gl_renderer_; }
  bool listed_as_hardware() const { return listed_as_hardware_; }

 private:
  void OpenContexts(const std::vector<Question>& questions);
  void CheckIdentity(const ContextFacts& context);
  void TakeReply(const Question& question, Reply reply);
  std::vector<Reply> Ask(const std::vector<Question>& questions);
  ContextFacts& ContextOf(ContextKind kind);

  ProbeClient probe_;
  RendererFacts facts_;
  LiveAnswers answers_;
  std::string gl_renderer_;
  bool listed_as_hardware_ = false;
  bool started_ = false;
};

}  // namespace glgate
