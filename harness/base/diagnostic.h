// Errors in what the user gave us, with their place.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

namespace glgate {

struct Location {
  std::string file;
  int line = 0;  // from 1; 0 where it is not known
  int column = 0;

  bool operator==(const Location&) const = default;
};

struct Diagnostic {
  Location location;
  std::string message;
  bool is_warning = false;

  bool operator==(const Diagnostic&) const = default;
};

// "file:line".
std::string LineText(const Location& location);

// "file:line:column: error: message", as compilers write it.
std::string DiagnosticText(const Diagnostic& diagnostic);

// Bad usage or a bad file: exit code 2. what() has every diagnostic, a line each.
class InputError : public std::runtime_error {
 public:
  explicit InputError(std::vector<Diagnostic> diagnostics);
  InputError(Location location, std::string message);
  explicit InputError(std::string message) : InputError({}, std::move(message)) {}

  const std::vector<Diagnostic>& diagnostics() const { return diagnostics_; }

 private:
  std::vector<Diagnostic> diagnostics_;
};

// Gathers the errors of several readers, so that the user sees them all at once.
class ErrorList {
 public:
  template <typename Function>
  void Try(Function&& function) {
    try {
      function();
    } catch (const InputError& error) {
      for (const Diagnostic& diagnostic : error.diagnostics()) Add(diagnostic);
    }
  }

  // Drops repeats, which a file that is included twice gives, and anything after a hundred errors.
  void Add(const Diagnostic& diagnostic);
  bool IsFull() const;
  void ThrowIfAny() const;

 private:
  std::vector<Diagnostic> errors_;
};

}  // namespace glgate
