// The libFuzzer entry for every parser; FIRSTPASS_FUZZ names the one to run.
#include <cstdint>
#include <cstdlib>
#include <fstream>

#include "fixtures/base/text.hpp"
#include "tests/support/trials/parser_checks.hpp"

namespace {

const firstpass::test::ParserCheck* chosen = nullptr;

}  // namespace

// NOLINTBEGIN(readability-identifier-naming): libFuzzer's names.
extern "C" int LLVMFuzzerInitialize(int* count, char*** arguments) {
  const char* name = std::getenv("FIRSTPASS_FUZZ");
  chosen = firstpass::find_named(firstpass::test::parser_checks(), name != nullptr ? name : "");
  if (chosen == nullptr) std::exit(2);
  const std::string corpus = (*arguments)[*count - 1];
  std::ofstream(corpus + "/sample", std::ios::binary) << chosen->sample;
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  chosen->check({reinterpret_cast<const char*>(data), size});
  return 0;
}
// NOLINTEND(readability-identifier-naming)
