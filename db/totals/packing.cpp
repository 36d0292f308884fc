#include "db/totals/packing.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

#include "db/storage/sql.hpp"

namespace firstpass::db {
namespace {

static_assert(std::endian::native == std::endian::little, "numbers are packed with their lowest byte first");

constexpr std::size_t word_size = sizeof(std::uint64_t);
/// Equal numbers take no room, so their count alone could ask for any amount of memory.
constexpr std::size_t most_packed_numbers = std::size_t{1} << 26;

void append_word(std::string& bytes, std::uint64_t word, std::size_t width) {
  bytes.append(std::bit_cast<std::array<char, word_size>>(word).data(), width);
}

std::uint64_t word_at(const char* bytes) {
  std::uint64_t word = 0;
  std::memcpy(&word, bytes, word_size);
  return word;
}

}  // namespace

void require_sound_totals(bool holds) {
  if (holds) return;
  throw Error(
      "the kept totals are damaged: make them again with 'firstpass db rebuild', and add --line for a "
      "line's");
}

void Packer::add(std::int64_t number) { append_word(bytes, static_cast<std::uint64_t>(number), word_size); }

void Packer::add(std::string_view text) {
  constexpr std::size_t long_text = 0xFF;
  append_word(bytes, std::min(text.size(), long_text), 1);
  if (text.size() >= long_text) add(std::ssize(text));
  bytes += text;
}

void Packer::add(const Integers& numbers) {
  const auto [lowest, highest] = std::minmax_element(numbers.begin(), numbers.end());
  const auto least = static_cast<std::uint64_t>(numbers.empty() ? 0 : *lowest);
  const std::uint64_t reach = numbers.empty() ? 0 : static_cast<std::uint64_t>(*highest) - least;
  const std::size_t width = (static_cast<std::size_t>(std::bit_width(reach)) + 7) / 8;
  add(std::ssize(numbers));
  append_word(bytes, width, 1);
  append_word(bytes, least, word_size);
  for (const std::int64_t number : numbers)
    append_word(bytes, static_cast<std::uint64_t>(number) - least, width);
  // So that the last number, too, can be read as a whole word.
  bytes.append(word_size - width, '\0');
}

std::string_view Unpacker::take(std::size_t size) {
  require_sound_totals(size <= rest_.size());
  const std::string_view taken = rest_.substr(0, size);
  rest_.remove_prefix(size);
  return taken;
}

std::int64_t Unpacker::integer() { return static_cast<std::int64_t>(word_at(take(word_size).data())); }

std::string_view Unpacker::text() {
  const auto size = static_cast<unsigned char>(take(1)[0]);
  return take(size == 0xFF ? static_cast<std::size_t>(integer()) : size);
}

Unpacker::Packed Unpacker::take_integers() {
  const auto count = static_cast<std::size_t>(integer());
  const std::size_t width = static_cast<unsigned char>(take(1)[0]);
  const auto least = static_cast<std::uint64_t>(integer());
  require_sound_totals(count <= most_packed_numbers && width <= word_size);
  return {count, width, least, take(count * width + word_size - width)};
}

Integers Unpacker::integers() {
  const Packed packed = take_integers();
  Integers numbers(packed.count, static_cast<std::int64_t>(packed.least));
  if (packed.width == 0) return numbers;
  const std::uint64_t mask = ~std::uint64_t{0} >> (8 * (word_size - packed.width));
  const char* at = packed.bytes.data();
  for (std::int64_t& number : numbers) {
    number = static_cast<std::int64_t>(packed.least + (word_at(at) & mask));
    at += packed.width;
  }
  return numbers;
}

}  // namespace firstpass::db
