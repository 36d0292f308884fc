#include "db/runs/trace.hpp"

#include <algorithm>

#include <zlib.h>

#include "db/storage/sql.hpp"

namespace firstpass::db {
namespace {

void put_varint(std::string& to, std::uint64_t value) {
  for (; value >= 0x80; value >>= 7) to += static_cast<char>(value | 0x80);
  to += static_cast<char>(value);
}

std::uint64_t take_varint(std::string_view& from) {
  std::uint64_t value = 0;
  for (int shift = 0; !from.empty() && shift < 49; shift += 7) {
    const auto byte = static_cast<unsigned char>(from.front());
    from.remove_prefix(1);
    value |= static_cast<std::uint64_t>(byte & 0x7F) << shift;
    if (byte < 0x80) return value;
  }
  throw Error("a run's wire log is damaged");
}

}  // namespace

void Trace::add(Micros at, Channel channel, std::string_view bytes) {
  if (full_) return;
  if (data_.size() + bytes.size() > size_limit) {
    full_ = true;
    channel = Channel::note;
    bytes = "the log is full; the rest of this run's traffic was dropped";
  }
  at = std::max(at, last_);
  put_varint(data_, static_cast<std::uint64_t>((at - last_).count()));
  put_varint(data_, bytes.size() << 2 | static_cast<unsigned>(channel));
  data_ += bytes;
  last_ = at;
}

std::vector<Trace::Entry> Trace::entries() const {
  std::vector<Entry> list;
  Micros at{};
  for (std::string_view rest = data_; !rest.empty();) {
    at += Micros(take_varint(rest));
    const std::uint64_t head = take_varint(rest);
    const auto channel = static_cast<Channel>(head & 3);
    const std::string_view bytes = rest.substr(0, head >> 2);
    rest.remove_prefix(bytes.size());
    if (channel == Channel::received && !list.empty() && list.back().channel == channel) {
      list.back().bytes += bytes;
    } else {
      list.push_back({at, channel, std::string(bytes)});
    }
  }
  return list;
}

std::string Trace::packed() const {
  std::string packed;
  put_varint(packed, data_.size());
  const std::size_t head = packed.size();
  uLongf size = compressBound(data_.size());
  packed.resize(head + size);
  if (compress2(reinterpret_cast<Bytef*>(&packed[head]), &size, reinterpret_cast<const Bytef*>(data_.data()),
                data_.size(), Z_BEST_SPEED) != Z_OK) {
    throw Error("there is no memory to pack a run's wire log");
  }
  packed.resize(head + size);
  return packed;
}

Trace Trace::unpack(std::string_view packed) {
  Trace trace;
  uLongf size = std::min<uLongf>(take_varint(packed), 2 * size_limit);
  trace.data_.resize(size);
  if (uncompress(reinterpret_cast<Bytef*>(trace.data_.data()), &size,
                 reinterpret_cast<const Bytef*>(packed.data()), packed.size()) != Z_OK) {
    throw Error("a run's wire log is damaged");
  }
  return trace;
}

}  // namespace firstpass::db
