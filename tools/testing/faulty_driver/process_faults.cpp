// Faults that affect the process and not an answer: crashes, hangs, stray output and slowness.

#include <sys/resource.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <stdexcept>

#include "faulty_driver/faults.h"
#include "faulty_driver/intercept.h"

namespace glgate::faulty {
namespace {

template <auto... Members, typename Hook>
bool InterceptOneOf(void* address, const Hook& hook) {
  return ((address == reinterpret_cast<void*>(RealAddress<Members>()) &&
           (Intercept<Members>(hook), true)) ||
          ...);
}

// Runs an action when the intercepted call returns, whatever its return type.
struct Afterwards {
  std::function<void()> action;
  ~Afterwards() {
    if (action) action();
  }
};

template <typename First, typename... Others>
bool StartsWithEnum(GLenum wanted, First first, Others... /*others*/) {
  if constexpr (std::is_same_v<First, GLenum>) return first == wanted;
  return false;
}
bool StartsWithEnum(GLenum /*wanted*/) { return false; }

// Parses FUNCTION[:ENUM], and runs `before` ahead of each call of that function. With ENUM, it does
// so only for calls whose first argument is that enum.
void AroundCall(Arguments& arguments, const std::function<Afterwards()>& before) {
  const std::string function = arguments.TakeWord();
  const bool every_call = arguments.Empty();
  const GLenum wanted = every_call ? 0 : arguments.TakeEnum();
  const auto hook = [=](const auto& real, auto... values) {
    const Afterwards after =
        every_call || StartsWithEnum(wanted, values...) ? before() : Afterwards{};
    return real(values...);
  };
  if (!InterceptOneOf<&Gl::CheckFramebufferStatus, &Gl::Clear, &Gl::CompileShader, &Gl::DrawArrays,
                      &Gl::Finish, &Gl::GetError, &Gl::GetFloatv, &Gl::GetInteger64v,
                      &Gl::GetIntegerv, &Gl::GetString, &Gl::GetStringi, &Gl::LinkProgram,
                      &Gl::ReadPixels, &Gl::TexImage2D, &Egl::CreateContext, &Egl::Initialize,
                      &Egl::MakeCurrent, &Egl::QueryString, &Egl::Terminate>(
          FindReal(function.c_str()), hook)) {
    throw std::invalid_argument(function + " is not among the functions of process_faults.cpp");
  }
}

void Crash(Arguments& arguments) {
  AroundCall(arguments, []() -> Afterwards {
    // Write no core file, and keep a sanitizer's handler from turning the signal into an exit code.
    const rlimit none{};
    setrlimit(RLIMIT_CORE, &none);
    std::signal(SIGSEGV, SIG_DFL);
    std::raise(SIGSEGV);
    std::abort();
  });
}

void Hang(Arguments& arguments) {
  AroundCall(arguments, []() -> Afterwards {
    while (true) pause();
  });
}

void Exit(Arguments& arguments) {
  AroundCall(arguments, []() -> Afterwards { std::exit(0); });
}

void Chatter(Arguments& arguments) {
  AroundCall(arguments, [] {
    std::fputs("{\"the driver says\": ", stdout);
    std::fflush(stdout);
    return Afterwards{};
  });
}

// Reads a byte of stdin, as a driver does that waits for a key. On the probe's own stdin, it would
// hang or take the byte from a request.
void ReadStdin(Arguments& arguments) {
  AroundCall(arguments, [] {
    char key = 0;
    if (read(STDIN_FILENO, &key, 1) != 0) std::abort();
    return Afterwards{};
  });
}

// Doubles a call's time by spinning after it, because not every function is safe to call twice.
void Slow(Arguments& arguments) {
  using Clock = std::chrono::steady_clock;
  AroundCall(arguments, [] {
    return Afterwards{[start = Clock::now()] {
      const Clock::time_point now = Clock::now();
      while (Clock::now() < now + (now - start)) {
      }
    }};
  });
}

// Doubles the cost of glGetInternalformativ by calling it twice. This avoids Slow and Intercept,
// whose own overhead is many times the cost of the query.
void FormatQueryTwice(Arguments& /*arguments*/) {
  static const auto real = RealAddress<&Gl::GetInternalformativ>();
  decltype(real) twice = [](GLenum target, GLenum format, GLenum name, GLsizei count,
                            GLint* values) {
    real(target, format, name, count, values);
    real(target, format, name, count, values);
  };
  Replace(reinterpret_cast<void*>(real), reinterpret_cast<void*>(twice));
}

}  // namespace

std::vector<FaultKind> ProcessFaults() {
  return {{"chatter:FUNCTION[:ENUM]", Chatter},
          {"crash:FUNCTION[:ENUM]", Crash},
          {"exit:FUNCTION[:ENUM]", Exit},
          {"hang:FUNCTION[:ENUM]", Hang},
          {"read_stdin:FUNCTION[:ENUM]", ReadStdin},
          {"slow:FUNCTION[:ENUM]", Slow},
          {"format_query_twice", FormatQueryTwice}};
}

}  // namespace glgate::faulty
