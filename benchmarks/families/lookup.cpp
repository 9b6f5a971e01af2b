// Testing for one extension, with glgate's set and with other libraries (its peers).

#include <cstring>
#include <random>

#include "base/text.h"
#include "benchmarks/families/families.h"
#include "benchmarks/families/peer_libraries.h"
#include "benchmarks/families/peer_sets.h"

namespace glgate {
namespace {

enum class LookupKind { kHit, kMiss, kNearMiss };

// The names are chosen without glgate's set, so that the expected answers also check that set.
std::vector<std::string> NamesToLookUp(const BenchTarget& target, LookupKind kind) {
  const std::vector<std::string_view> present = Split(target.extension_list(), " ");
  const StandardViewSet lookup(present.begin(), present.end());
  std::vector<std::string> names;
  if (kind == LookupKind::kHit) names.assign(present.begin(), present.end());
  if (kind == LookupKind::kMiss) {
    for (const std::string_view name : RegisteredExtensions()) {
      if (name.starts_with("GL_")) names.emplace_back(name);
    }
  }
  if (kind == LookupKind::kNearMiss) {
    for (const std::string_view name : present) {
      if (name.size() > 1) names.emplace_back(name.substr(0, name.size() - 1));
      names.push_back(std::string(name) + '2');
    }
  }
  if (kind != LookupKind::kHit) {
    std::erase_if(names, [&](const std::string& name) { return lookup.contains(name); });
  }
  // Use the same number of names for hits and misses, so that both take as much of the cache.
  std::shuffle(names.begin(), names.end(), std::minstd_rand());
  names.resize(std::min(names.size(), present.size()));
  return names;
}

// Looks up `keys` in a random order that is too long for a branch predictor to learn.
template <typename Key, typename Has>
Timer LookingUp(const std::vector<Key>& keys, bool expected, Has has) {
  Require(!keys.empty(), "the renderer's list gives no such names");
  for (const Key& key : keys) Require(has(key) == expected, "it gives a wrong answer");

  std::vector<std::uint16_t> order(std::size_t{1} << 16);
  std::minstd_rand random;
  for (std::uint16_t& index : order) index = static_cast<std::uint16_t>(random() % keys.size());
  return [keys, order, has, resume_at = std::uint16_t{0}](benchmark::State& state) mutable {
    std::uint16_t next = resume_at;  // wraps around at the end of `order`
    for ([[maybe_unused]] auto iteration : state) {
      bool found = has(keys[order[next++]]);
      benchmark::DoNotOptimize(found);
    }
    resume_at = next;
  };
}

std::vector<ExtensionId> IdsOf(const std::vector<std::string>& names) {
  const std::span<const std::string_view> registered = RegisteredExtensions();
  std::vector<ExtensionId> ids;
  for (const std::string& name : names) {
    const auto found = std::lower_bound(registered.begin(), registered.end(), name);
    if (found == registered.end() || *found != name) continue;
    ids.push_back(static_cast<ExtensionId>(found - registered.begin()));
  }
  return ids;
}

template <typename Set>
auto PeerSetCheck(const BenchTarget& target) {
  return [set = PeerSetOf<Set>(target.extension_list())](const std::string& name) {
    return PeerSetHas(set, name);
  };
}

auto IndexedScanCheck(const BenchTarget& target) {
  Require(target.live().AtLeast({3, 0}, {3, 0}), "glGetStringi needs version 3.0");
  return [gl = &target.gl()](const std::string& name) {
    const GLint count = GetInteger(*gl, GL_NUM_EXTENSIONS);
    for (GLint i = 0; i < count; ++i) {
      const auto* found = reinterpret_cast<const char*>(gl->GetStringi(GL_EXTENSIONS, i));
      if (found != nullptr && std::strcmp(found, name.c_str()) == 0) return true;
    }
    return false;
  };
}

void AddLookupKind(const BenchTarget& target, LookupKind kind, const std::string& prefix,
                   Rows& rows) {
  const bool expected = kind == LookupKind::kHit;
  // `make_check` returns a function that tells whether an extension is present.
  const auto add = [&](const char* way, auto make_check) {
    rows.push_back({prefix + way, [&target, kind, expected, make_check] {
                      return LookingUp(NamesToLookUp(target, kind), expected, make_check());
                    }});
  };
  add("glgate", [&target] {
    return [set = target.extensions()](const std::string& name) { return set.Has(name); };
  });
  if (kind != LookupKind::kNearMiss) {
    rows.push_back({prefix + "glgate_id", [&target, kind, expected] {
                      return LookingUp(
                          IdsOf(NamesToLookUp(target, kind)), expected,
                          [set = target.extensions()](ExtensionId id) { return set.Has(id); });
                    }});
  }
  add("absl", [&target] {
    RequireAbseil();
    return PeerSetCheck<AbseilViewSet>(target);
  });
  add("unordered_set", [&target] { return PeerSetCheck<StandardViewSet>(target); });
  add("glu", [&target] {
    return [check = FindGluCheck(), list = target.extension_list()](const std::string& name) {
      return check(name.c_str(), list.c_str()) != 0;
    };
  });
  add("epoxy", [&target] {
    return
        [check = FindEpoxyCheck(target)](const std::string& name) { return check(name.c_str()); };
  });
  add("glfw", [&target] {
    return [check = FindGlfwCheck(target)](const std::string& name) {
      return check(name.c_str()) != 0;
    };
  });
  add("glGetStringi", [&target] { return IndexedScanCheck(target); });
}

}  // namespace

void AddLookupRows(BenchTarget& target, Rows& rows) {
  AddLookupKind(target, LookupKind::kHit, "lookup/hit/", rows);
  AddLookupKind(target, LookupKind::kMiss, "lookup/miss/", rows);
  AddLookupKind(target, LookupKind::kNearMiss, "lookup/near_miss/", rows);
}

}  // namespace glgate
