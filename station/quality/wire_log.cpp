#include "station/quality/wire_log.hpp"

#include "fixtures/base/text.hpp"
#include "station/files/model_files.hpp"

namespace firstpass {

WireLogReader::WireLogReader(const Model* model)
    : traffic_(model != nullptr ? std::make_unique<TrafficReader>(*model) : nullptr) {}
WireLogReader::WireLogReader(WireLogReader&& other) noexcept = default;
WireLogReader::~WireLogReader() = default;

reports::WireLine WireLogReader::read(const db::Trace::Entry& entry) {
  if (entry.channel != db::Channel::sent && entry.channel != db::Channel::received)
    return {entry.at, entry.channel, "", db::printable(entry.bytes)};
  const Bytes bytes = to_bytes(entry.bytes);
  if (!traffic_) return {entry.at, entry.channel, hex(bytes), ""};
  return {entry.at, entry.channel, hex(bytes),
          entry.channel == db::Channel::sent ? traffic_->sent(bytes) : traffic_->received(bytes)};
}

std::vector<reports::WireLine> decode_wire_log(const db::RunRecord& run) {
  WireLogReader reader(model_in(run.sequence.get(), run.model));
  std::vector<reports::WireLine> lines;
  const auto same = [&lines](std::size_t back, std::size_t further) {
    const reports::WireLine& a = lines[lines.size() - back];
    const reports::WireLine& b = lines[lines.size() - further];
    return a.channel == b.channel && a.bytes == b.bytes && a.meaning == b.meaning;
  };
  for (const db::Trace::Entry& entry : run.trace.entries()) {
    lines.push_back(reader.read(entry));
    // One line again and again, or one question and its answer.
    const std::size_t size = lines.size();
    const bool pair_again = size >= 4 && entry.channel == db::Channel::received && same(1, 3) && same(2, 4) &&
                            lines[size - 2].repeats == 1 &&
                            lines[size - 3].repeats == lines[size - 4].repeats;
    const std::size_t period = size >= 2 && same(1, 2) ? 1 : (pair_again ? 2 : 0);
    lines.resize(size - period);
    for (std::size_t back = 1; back <= period; ++back) ++lines[lines.size() - back].repeats;
  }
  return lines;
}

}  // namespace firstpass
