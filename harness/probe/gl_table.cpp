#include "probe/gl_table.h"

#include <array>
#include <bitset>
#include <cstring>
#include <type_traits>
#include <utility>

namespace glgate {
namespace {

// In the order of the members of GlFunctions, with the core functions first.
#include <gl_api/function_names.inc>

constexpr std::size_t kFunctionCount = std::size(kFunctionNames);

}  // namespace

struct GlEntryPoint::Table {
  FunctionLoader load;
  std::array<Slot, kFunctionCount> slots;
  std::bitset<kFunctionCount> looked_up;
  const char* missing_call = nullptr;
};

const char* GlEntryPoint::name() const {
  return kFunctionNames[slot_ - slot_->table->slots.data()];
}

void* GlEntryPoint::LookUp() const {
  Table& table = *slot_->table;
  const std::size_t index = slot_ - table.slots.data();
  if (!table.looked_up[index]) {
    slot_->address = table.load(kFunctionNames[index]);
    table.looked_up[index] = true;
  }
  return slot_->address;
}

void GlEntryPoint::RecordMissingCall() const {
  if (slot_->table->missing_call == nullptr) slot_->table->missing_call = name();
}

Gl::Gl() : GlFunctions() {}

Gl::Gl(FunctionLoader load) : table_(std::make_shared<GlEntryPoint::Table>()) {
  table_->load = std::move(load);
  // Each member is one pointer, so a loop can fill them. An initializer for each would be thousands
  // of statements to compile.
  static_assert(std::is_trivially_copyable_v<GlFunctions>);
  static_assert(sizeof(GlFunctions) == kFunctionCount * sizeof(GlEntryPoint));
  auto* member = reinterpret_cast<std::byte*>(static_cast<GlFunctions*>(this));
  for (GlEntryPoint::Slot& slot : table_->slots) {
    slot.table = table_.get();
    GlEntryPoint entry_point;
    entry_point.slot_ = &slot;
    std::memcpy(member, &entry_point, sizeof entry_point);
    member += sizeof entry_point;
  }
}

const char* Gl::TakeMissingCall() const { return std::exchange(table_->missing_call, nullptr); }

std::span<const char* const> CoreFunctionNames() { return {kFunctionNames, kCoreFunctionCount}; }

}  // namespace glgate
