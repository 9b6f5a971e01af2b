#include <set>

#include "base/text.h"
#include "fuzz.h"

namespace glgate {

void Fuzz(std::string_view input) {
  const std::vector<std::string_view> words = Split(input, " \t\n\v\f\r");
  const std::set<std::string_view> plain(words.begin(), words.end());
  const ExtensionSet set = ExtensionSet::Parse(input);
  Require(set.Names() == std::vector(plain.begin(), plain.end()));
  for (const std::string_view word : plain) {
    for (const std::string_view name : {word, word.substr(1), word.substr(0, word.size() - 1)}) {
      Require(set.Has(name) == plain.contains(name));
    }
  }
}

}  // namespace glgate
