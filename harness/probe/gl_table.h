// The table of every function in the Khronos registry: all GL and ES versions and extensions.
#pragma once

#include <gl_api/types.h>

#include <cstddef>
#include <functional>
#include <memory>
#include <span>

namespace glgate {

// Gives a function's address, or null.
using FunctionLoader = std::function<void*(const char* name)>;

// The part of a GlFunction that does not depend on its signature.
class GlEntryPoint {
 public:
  // "glClear".
  const char* name() const;

  // Whether the loader lacks the function. Some loaders have an address for any name, so only the
  // context's version and extensions say that a function is there.
  bool operator==(std::nullptr_t) const { return Find() == nullptr; }

 protected:
  void* Find() const { return slot_->address != nullptr ? slot_->address : LookUp(); }
  void RecordMissingCall() const;

 private:
  friend class Gl;
  struct Table;
  struct Slot {
    void* address;  // null until the function is looked up, and if it is missing
    Table* table;
  };

  void* LookUp() const;

  Slot* slot_;
};

template <typename Signature>
class GlFunction;

// One function of a Gl. It is cheap to copy, and a copy works as long as that Gl or a copy lives.
template <typename Result, typename... Parameters>
class GlFunction<Result(Parameters...)> : public GlEntryPoint {
 public:
  using Pointer = Result(GLGATE_GL_CALL*)(Parameters...);

  // A missing function does what a call that raises a GL error does: it has no effect, returns
  // zero, and leaves a record (Gl::TakeMissingCall). It cannot throw, since destructors call GL.
  Result operator()(Parameters... arguments) const {
    if (const Pointer function = address()) [[likely]] {
      return function(arguments...);
    }
    RecordMissingCall();
    return Result();
  }

  // The driver's own address, or null.
  Pointer address() const { return reinterpret_cast<Pointer>(Find()); }
};

// Defines GlFunctions, with a member for each function without its "gl": Clear, TexStorageMem2DEXT.
#include <gl_api/functions.inc>

// The functions of one context. Each is looked up at its first use, when that context must be
// current. Like the context, the table and its copies belong to one thread at a time.
class Gl : public GlFunctions {
 public:
  // Holds no functions: assign to it before use.
  Gl();
  // Keeps `load`, and does not call it yet.
  explicit Gl(FunctionLoader load);

  // The name of the first missing function that was called, through this table or a copy, since
  // the last TakeMissingCall. Null if there was none.
  const char* TakeMissingCall() const;

 private:
  std::shared_ptr<GlEntryPoint::Table> table_;
};

// The functions of OpenGL up to 4.6 and OpenGL ES 2.0 to 3.2.
std::span<const char* const> CoreFunctionNames();

}  // namespace glgate
