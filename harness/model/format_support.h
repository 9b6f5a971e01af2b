// What a driver claims that a format can do.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "base/names.h"

namespace glgate {

enum class Ability { kSample, kFilter, kRender, kBlend, kStore, kSamples };

template <>
struct EnumNames<Ability> {
  static constexpr std::string_view kNames[] = {"sample", "filter", "render",
                                                "blend",  "store",  "samples"};
};

class Abilities {
 public:
  bool Has(Ability ability) const { return (bits_ & BitOf(ability)) != 0; }
  void Set(Ability ability, bool has = true) {
    bits_ = has ? bits_ | BitOf(ability) : bits_ & ~BitOf(ability);
  }
  bool empty() const { return bits_ == 0; }
  Abilities Without(Abilities others) const { return Of(bits_ & ~others.bits_); }
  Abilities SharedWith(Abilities others) const { return Of(bits_ & others.bits_); }
  std::vector<std::string> Names() const;

  bool operator==(const Abilities&) const = default;

 private:
  static unsigned BitOf(Ability ability) { return 1U << static_cast<int>(ability); }
  static Abilities Of(unsigned bits) {
    Abilities abilities;
    abilities.bits_ = bits;
    return abilities;
  }

  unsigned bits_ = 0;
};

struct FormatSupport {
  Abilities abilities;  // has kSamples just if there are sample counts
  // Those that could not be told, because that would disturb an application's context. They are
  // never stored.
  Abilities unknown;
  std::vector<int> sample_counts;  // of a renderbuffer; descending, and all above 1

  // Takes them in any order, and drops those that are no multisampling.
  void SetSampleCounts(std::vector<int> counts);
  int MaxSamples() const { return sample_counts.empty() ? 0 : sample_counts.front(); }

  bool operator==(const FormatSupport&) const = default;
};

// "sample, filter, render, samples 4 2", or "nothing".
std::string SupportText(const FormatSupport& support);

}  // namespace glgate
