// Helpers for testing the errors that a file reader gives.
#pragma once

#include <functional>

#include "base/diagnostic.h"

namespace glgate {

// All the messages that `read` throws, or "no error".
inline std::string ErrorsOf(const std::function<void()>& read) {
  try {
    read();
  } catch (const InputError& error) {
    return error.what();
  }
  return "no error";
}

// A file that a reader must refuse, and the error that it must give.
struct Refusal {
  std::string text;   // the file's contents
  std::string place;  // "line:column", or just the line
  std::string cause;  // a part of the message
};

// Passes `refusal.text` to `read`, which must call its file "f". Returns "" if the error has the
// expected place and cause, and otherwise the input and the error, for the test's output.
inline std::string Misreported(const Refusal& refusal,
                               const std::function<void(const std::string&)>& read) {
  const std::string errors = ErrorsOf([&] { read(refusal.text); });
  const bool right = errors.starts_with("f:" + refusal.place + ':') &&
                     errors.find(refusal.cause) != std::string::npos;
  return right ? "" : refusal.text.substr(0, 200) + "\ngave: " + errors.substr(0, 400);
}

}  // namespace glgate
