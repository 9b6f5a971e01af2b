#include "base/diagnostic.h"

#include <algorithm>

#include "base/text.h"
#include "base/utf8.h"

namespace glgate {
namespace {

constexpr std::size_t kMaxErrors = 100;

std::string AllText(const std::vector<Diagnostic>& diagnostics) {
  std::vector<std::string> lines;
  lines.reserve(diagnostics.size());
  for (const Diagnostic& diagnostic : diagnostics) lines.push_back(DiagnosticText(diagnostic));
  return Join(lines, "\n");
}

}  // namespace

std::string LineText(const Location& location) {
  return location.line == 0 ? location.file : location.file + ':' + std::to_string(location.line);
}

std::string DiagnosticText(const Diagnostic& diagnostic) {
  const Location& location = diagnostic.location;
  std::string text = location.file.empty() ? "glgate" : LineText(location);
  if (location.column != 0) text += ':' + std::to_string(location.column);
  // A message that quotes the file can be very long. Cut its middle: the start and the end say what
  // is wrong.
  std::string message = diagnostic.message;
  if (message.size() > 900) message.replace(400, message.size() - 800, "...");
  return PrintableLine(text + (diagnostic.is_warning ? ": warning: " : ": error: ") + message);
}

InputError::InputError(std::vector<Diagnostic> diagnostics)
    : std::runtime_error(AllText(diagnostics)), diagnostics_(std::move(diagnostics)) {}

InputError::InputError(Location location, std::string message)
    : InputError(std::vector<Diagnostic>{{std::move(location), std::move(message)}}) {}

void ErrorList::Add(const Diagnostic& diagnostic) {
  if (IsFull() || std::find(errors_.begin(), errors_.end(), diagnostic) != errors_.end()) return;
  errors_.push_back(diagnostic);
  if (errors_.size() == kMaxErrors) errors_.push_back({{}, "too many errors; no more are shown"});
}

bool ErrorList::IsFull() const { return errors_.size() > kMaxErrors; }

void ErrorList::ThrowIfAny() const {
  if (!errors_.empty()) throw InputError(errors_);
}

}  // namespace glgate
