#include "probe/session.h"

#include <utility>

#include "os/environment.h"
#include "platform/platforms.h"
#include "probe/framebuffer_trial.h"
#include "probe/limit_query.h"
#include "probe/overrides.h"

namespace glgate {

Reply ProbeSession::Answer(const Request& request) {
  for (const auto& [name, value] : request.environment) os::SetVariable(name, value);
  Reply reply;
  try {
    if (request.question.step <= Step::kStartDevice) {
      AnswerAboutDevice(request, reply);
    } else {
      AnswerInContext(request, reply);
    }
  } catch (const Unavailable& refusal) {
    reply = {.no_answer = NoAnswer{Verdict::kFail, refusal.what()}};
  }
  if (request.question.step == Step::kListDevices) reply.facts.platform = platform_name_;
  return reply;
}

Platform& ProbeSession::UsePlatform(const Request& request) {
  if (platform_) return *platform_;
  std::vector<std::string_view> names = DefaultPlatformNames();
  if (!request.library.empty()) names.resize(1);
  if (!request.platform.empty()) names = {request.platform};
  // Only a library that is not installed lets the next stand in: a broken one must show.
  std::string reasons;
  for (const std::string_view name : names) {
    try {
      platform_name_ = name;
      platform_ = OpenPlatform(name, request.library);
      return *platform_;
    } catch (const LibraryMissing& missing) {
      reasons += std::string(reasons.empty() ? "" : "; ") + missing.what();
    } catch (const Unavailable& refusal) {
      throw Unavailable(reasons + (reasons.empty() ? "" : "; ") + refusal.what());
    }
  }
  platform_name_ = names[0];
  throw Unavailable(reasons);
}

Device& ProbeSession::UseDevice(const Request& request) {
  if (!device_) {
    std::unique_ptr<Device> device = UsePlatform(request).Start(request.device);
    device_facts_ = device->Describe();
    device_facts_.overrides = OverridesIn(os::Environment());
    device_ = std::move(device);
  }
  return *device_;
}

OpenedContext& ProbeSession::UseContext(const Request& request) {
  const ContextKind kind = request.question.context;
  Device& device = UseDevice(request);
  const bool is_current = std::exchange(current_, std::nullopt) == kind;
  auto found = contexts_.find(kind);
  if (found == contexts_.end()) {
    found = contexts_.emplace(kind, OpenContext(device, device_facts_, kind)).first;
  } else if (!is_current) {
    found->second.context->MakeCurrent();
  }
  current_ = kind;
  return found->second;
}

void ProbeSession::AnswerAboutDevice(const Request& request, Reply& reply) {
  if (request.question.step == Step::kListDevices) {
    reply.devices = UsePlatform(request).ListDevices();
  } else if (request.question.step == Step::kInspectDevice) {
    const DeviceInfo info = UsePlatform(request).Inspect(request.device);
    reply.facts.properties = info.properties;
    if (!info.description.empty()) reply.facts.properties["description"] = info.description;
    if (info.software) reply.facts.accelerated = !*info.software;
  } else {
    UseDevice(request);
    reply.facts = device_facts_;
  }
}

void ProbeSession::AnswerInContext(const Request& request, Reply& reply) {
  const Question& question = request.question;
  OpenedContext& opened = UseContext(request);
  LiveContext& live = opened.live;
  if (question.step != Step::kOpenContext && !live.facts.extensions) ReadExtensions(live);
  if (question.step <= Step::kReadExtensions) {
    reply.facts.contexts = {live.facts};
    return;
  }

  ContextFacts& found = reply.facts.contexts.emplace_back(ContextFacts{.kind = question.context});
  if (const std::string* name = FindString(live.facts, kRendererQuery)) {
    found.strings[kRendererQuery] = *name;
  }
  if (question.step == Step::kReadLimit) {
    const Limit* limit = FindLimit(question.name);
    if (limit == nullptr) throw Unavailable("the probe does not know this limit");
    ReadLimit(live, *limit);
    found.limits = std::exchange(live.facts.limits, {});
    found.failed.insert(live.facts.failed.extract(question.name));
  } else if (question.step == Step::kDrawOnGpu) {
    found.draws_on_gpu = checks_.draws_on_gpu(live, *opened.context);
  } else if (question.step == Step::kCreateFramebuffer) {
    current_.reset();
    reply.outcome = TryFramebuffer(*device_, device_facts_, question.context, question.buffers);
  } else {
    reply.outcome = RunCase(request, live);
    if (IsFailure(reply.outcome.verdict)) {
      current_.reset();
      contexts_.erase(question.context);
    }
  }
}

Outcome ProbeSession::RunCase(const Request& request, const LiveContext& live) const {
  for (const Case& it : checks_.cases) {
    if (KeyOf(it) == request.question.name) return it.run(live, {request.memory_budget});
  }
  return {.detail = "the probe does not have this case"};
}

}  // namespace glgate
