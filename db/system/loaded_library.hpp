// A library that is loaded when it is first called, so that the commands that never need it start sooner.
#pragma once

#include <atomic>

namespace firstpass::db {

struct LoadedLibrary {
  const char* file;
  const char* package;

  /// Throws, and names the Debian package to install. The library stays loaded until the program
  /// ends.
  void* address_of(const char* function) const;
};

template <typename Function>
class LoadedFunction {
 public:
  constexpr LoadedFunction(const LoadedLibrary& library, const char* name) : library_(library), name_(name) {}

  // NOLINTNEXTLINE(google-explicit-constructor): this is what lets it be called, and be passed as a function.
  operator Function*() const {
    if (address_ == nullptr) address_ = library_.address_of(name_);
    return reinterpret_cast<Function*>(address_.load());
  }

 private:
  const LoadedLibrary& library_;
  const char* name_;
  mutable std::atomic<void*> address_ = nullptr;
};

}  // namespace firstpass::db

/// In one of our namespaces, it hides the library's function of that name behind one that loads the library.
// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a name, and no expression.
#define FIRSTPASS_LOADED(library, name) \
  inline const ::firstpass::db::LoadedFunction<decltype(::name)> name { library, #name }
// NOLINTEND(bugprone-macro-parentheses)
