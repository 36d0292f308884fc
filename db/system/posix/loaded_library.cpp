#include "db/system/loaded_library.hpp"

#include <stdexcept>

#include <dlfcn.h>
#include <fmt/core.h>

namespace firstpass::db {

void* LoadedLibrary::address_of(const char* function) const {
  void* const handle = ::dlopen(file, RTLD_NOW);
  void* const address = handle != nullptr ? ::dlsym(handle, function) : nullptr;
  // NOLINTNEXTLINE(concurrency-mt-unsafe): glibc keeps it for each thread.
  if (address == nullptr)
    throw std::runtime_error(fmt::format("{}: install the package {}", ::dlerror(), package));
  return address;
}

}  // namespace firstpass::db
