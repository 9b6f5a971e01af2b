#include "io/tree/pattern_reader.h"

#include <re2/re2.h>

#include <memory>

#include "base/text.h"
#include "io/tree/fields.h"

namespace glgate {

Pattern ReadPattern(const Node& node) {
  const std::string text = WordsOf(node);
  if (text.size() > 4096) Refuse(node, "a regular expression has at most 4096 characters");
  RE2::Options options;
  options.set_case_sensitive(false);
  options.set_log_errors(false);
  options.set_max_mem(1 << 20);
  const auto expression = std::make_shared<const RE2>(text, options);
  if (!expression->ok()) Refuse(node, "bad regular expression: " + expression->error());
  if (Contains(text, "|") && RE2::PartialMatch("", *expression)) {
    Refuse(node, "an empty alternative in this regular expression matches every renderer");
  }
  return {text, [expression, literal = Lower(text)](std::string_view name) {
            // People paste a whole GL_RENDERER, whose brackets a regular expression takes for a
            // group.
            return Contains(Lower(name), literal) ||
                   RE2::PartialMatch({name.data(), name.size()}, *expression);
          }};
}

}  // namespace glgate
