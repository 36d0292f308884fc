// The headers that nearly every file needs, which the build precompiles. Each file still includes its own.
#pragma once

#include <algorithm>
#include <array>
#include <atomic>
#include <chrono>
#include <cmath>
#include <condition_variable>
#include <deque>
#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <thread>
#include <variant>
#include <vector>

#include <fmt/format.h>

// Under C++20, libstdc++ 12 has each file compile these anew. instances.cpp compiles them once. Hot code
// keeps its own, so that they can be inlined.
#ifndef FIRSTPASS_HOT
extern template class std::basic_string<char>;
extern template class std::vector<std::string>;
extern template class std::map<std::string, std::string>;
#endif
