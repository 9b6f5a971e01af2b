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

struct Refusal {
  std::string text;
  std::string place;  // "line:column", or just the line
  std::string cause;  // a part of the message
};

// What is wrong with the error that `read` gives for the file "f", or "".
inline std::string Misreported(const Refusal& refusal,
                               const std::function<void(const std::string&)>& read) {
  const std::string errors = ErrorsOf([&] { read(refusal.text); });
  const bool right = errors.starts_with("f:" + refusal.place + ':') &&
                     errors.find(refusal.cause) != std::string::npos;
  return right ? "" : refusal.text.substr(0, 200) + "\ngave: " + errors.substr(0, 400);
}

}  // namespace glgate
