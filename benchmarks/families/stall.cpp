// The first query after queued draws. A driver with a dispatch thread must wait for that thread to
// catch up, which a hot loop never shows.

#include <condition_variable>
#include <mutex>
#include <thread>

#include "benchmarks/families/families.h"

namespace glgate {
namespace {

constexpr int kQueuedDraws = 50;
constexpr int kStallSamples = 100;

struct CallbackThread {
  std::mutex mutex;
  std::condition_variable called;
  std::optional<std::thread::id> thread;
};

void GLGATE_GL_CALL RecordCallbackThread(GLenum, GLenum, GLuint, GLenum, GLsizei, const GLchar*,
                                         const void* user) {
  auto& callback = *static_cast<CallbackThread*>(const_cast<void*>(user));
  const std::lock_guard lock(callback.mutex);
  callback.thread = std::this_thread::get_id();
  callback.called.notify_one();
}

// Drivers silently ignore a request for threaded dispatch that they cannot honour. So this causes a
// GL error, and sees which thread calls the debug callback. Returns nothing without debug output.
std::optional<bool> DispatchIsThreaded(const LiveContext& context) {
  const Gl& gl = context.gl;
  const bool is_core = context.AtLeast({4, 3}, {3, 2});
  if (!is_core && !context.Has("GL_KHR_debug")) return std::nullopt;
  const auto set_callback =
      context.IsGles() && !is_core ? gl.DebugMessageCallbackKHR : gl.DebugMessageCallback;
  if (set_callback == nullptr) return std::nullopt;

  CallbackThread callback;
  {
    const Cleanup output = ScopedCapability(gl, GL_DEBUG_OUTPUT, true);
    set_callback(RecordCallbackThread, &callback);
    gl.DepthFunc(GL_NONE);
    // Use glFlush, because a call that waits for the driver could make it run the queue on this
    // thread.
    gl.Flush();
    std::unique_lock lock(callback.mutex);
    callback.called.wait_for(lock, std::chrono::seconds(2),
                             [&] { return callback.thread.has_value(); });
  }
  set_callback(nullptr, nullptr);
  TakeError(gl);
  if (!callback.thread) return std::nullopt;
  return *callback.thread != std::this_thread::get_id();
}

Timer Stalling(BenchTarget& target, bool threaded, void (*query)(const Gl&)) {
  const std::optional<bool> is_threaded = DispatchIsThreaded(target.live());
  if (threaded) {
    Require(is_threaded.has_value(), "without debug output, threaded dispatch cannot be confirmed");
    Require(*is_threaded, "the driver does not turn threaded dispatch on");
  } else {
    Require(is_threaded != true, "the driver does not turn threaded dispatch off");
  }
  return [scene = &target.scene(), gl = &target.gl(), query](benchmark::State& state) {
    std::vector<double> nanoseconds;
    for ([[maybe_unused]] auto iteration : state) {
      for (int draw = 0; draw < kQueuedDraws; ++draw) scene->Draw();
      const double seconds = SecondsOf([&] { query(*gl); });
      gl->Finish();
      state.SetIterationTime(seconds);
      nanoseconds.push_back(seconds * 1e9);
    }
    SetSampleCounters(nanoseconds, state);
  };
}

}  // namespace

void AddStallRows(BenchTarget& target, Rows& rows) {
  for (const bool threaded : {false, true}) {
    const auto add = [&](const char* name, void (*query)(const Gl&)) {
      rows.push_back({.name = std::string(threaded ? kThreadedRows : kDirectRows) + name,
                      .prepare = [=, &target] { return Stalling(target, threaded, query); },
                      .samples = kStallSamples,
                      .keeps_outliers = true});
    };
    add("glGetError", [](const Gl& gl) { gl.GetError(); });
    add("glGetIntegerv", [](const Gl& gl) { GetInteger(gl, GL_MAX_TEXTURE_SIZE); });
  }
}

}  // namespace glgate
