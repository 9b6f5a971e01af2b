#include "faulty_driver/arguments.h"

#include <stdexcept>
#include <utility>

#include "base/fmt.h"
#include "base/text.h"
#include "probe/gl.h"

namespace glgate::faulty {
namespace {

constexpr std::pair<std::string_view, GLenum> kOtherEnums[] = {
    {"GL_CONTEXT_PROFILE_MASK", GL_CONTEXT_PROFILE_MASK},
    {"GL_EXTENSIONS", GL_EXTENSIONS},
    {"GL_FILTER", GL_FILTER},
    {"GL_FRAMEBUFFER_BLEND", GL_FRAMEBUFFER_BLEND},
    {"GL_FRAMEBUFFER_RENDERABLE", GL_FRAMEBUFFER_RENDERABLE},
    {"GL_INTERNALFORMAT_SUPPORTED", GL_INTERNALFORMAT_SUPPORTED},
    {"GL_MAJOR_VERSION", GL_MAJOR_VERSION},
    {"GL_MINOR_VERSION", GL_MINOR_VERSION},
    {"GL_NUM_EXTENSIONS", GL_NUM_EXTENSIONS},
    {"GL_NUM_SAMPLE_COUNTS", GL_NUM_SAMPLE_COUNTS},
    {"GL_NUM_SHADING_LANGUAGE_VERSIONS", GL_NUM_SHADING_LANGUAGE_VERSIONS},
    {"GL_RENDERER", GL_RENDERER},
    {"GL_SHADING_LANGUAGE_VERSION", GL_SHADING_LANGUAGE_VERSION},
    {"GL_TEXTURE_COMPRESSED_BLOCK_SIZE", GL_TEXTURE_COMPRESSED_BLOCK_SIZE},
    {"GL_VENDOR", GL_VENDOR},
    {"GL_VERSION", GL_VERSION}};

Number NumberIn(std::string_view word) {
  if (const std::optional<Number> number = ParseNumber(word)) return *number;
  throw std::invalid_argument(fmt::format("\"{}\" is not a number", word));
}

const Limit& LimitIn(std::string_view word) {
  if (const Limit* limit = FindLimit(word)) return *limit;
  throw std::invalid_argument(fmt::format("\"{}\" is not a limit{}", word, SuggestLimit(word)));
}

}  // namespace

std::string Arguments::TakeRest() {
  if (!rest_) throw std::invalid_argument("an argument is missing");
  std::string rest(*rest_);
  rest_.reset();
  return rest;
}

std::string Arguments::TakeWord() {
  if (!rest_ || !Contains(*rest_, ":")) return TakeRest();
  std::string word(rest_->substr(0, rest_->find(':')));
  rest_->remove_prefix(word.size() + 1);
  return word;
}

Number Arguments::TakeNumber() { return NumberIn(TakeWord()); }

const Limit& Arguments::TakeLimit() { return LimitIn(TakeWord()); }

Numbers Arguments::TakeValueOf(const Limit& limit) {
  const std::string word = TakeWord();
  Numbers value;
  for (const std::string_view element : Split(word, ",")) value.push_back(NumberIn(element));
  if (value.size() != limit.size) {
    throw std::invalid_argument(
        fmt::format("{} takes {}", limit.name, Counted(limit.size, "number")));
  }
  return value;
}

std::uint32_t Arguments::TakeEnum() {
  const std::string word = TakeWord();
  if (const std::optional<Number> number = ParseNumber(word)) {
    return static_cast<std::uint32_t>(number->AsUint64());
  }
  for (const auto& [name, value] : kOtherEnums) {
    if (name == word) return value;
  }
  const Limit& limit = LimitIn(word);
  return limit.gl_enum != 0 ? limit.gl_enum : limit.query[0];
}

}  // namespace glgate::faulty
