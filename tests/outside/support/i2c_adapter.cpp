#include "tests/outside/support/i2c_adapter.hpp"

#include <linux/i2c.h>
#include <linux/usb/ch9.h>

namespace firstpass::test {
namespace {

namespace redir {

enum Packet : std::uint32_t {
  hello = 0,
  device_connect = 1,
  interface_info = 4,
  endpoint_info = 5,
  set_configuration = 6,
  get_configuration = 7,
  configuration_status = 8,
  control = 100
};

/// Packet sizes of endpoints, 64-bit ids and 32-bit lengths: QEMU wants all three on an xHCI controller.
constexpr std::uint32_t capabilities = 0x70;
constexpr std::size_t id_size = 8;
constexpr std::size_t id_size_in_hello = 4;
constexpr std::size_t control_header_size = 10;
constexpr std::size_t table_size = 32;
constexpr Byte success = 0;
constexpr Byte stall = 4;

}  // namespace redir

namespace tiny_usb {

/// Bits 0 and 1 of a transfer's request number ask for a start and a stop.
enum Request : Byte { get_functions = 1, set_delay = 2, get_status = 3, transfer = 4 };
constexpr Byte acknowledged = 1;
constexpr Byte not_acknowledged = 2;

/// 0403:c631, at full speed, with one interface and no endpoint but the control one.
const Bytes identity{1, 0xFF, 0, 0, 0x03, 0x04, 0x31, 0xC6};
const Bytes device_descriptor{18, 1, 0x10, 1, 0xFF, 0, 0, 64, 0x03, 0x04, 0x31, 0xC6, 0, 1, 0, 0, 0, 1};
const Bytes configuration_descriptor{9, 2, 18, 0, 1, 1, 0, 0x80, 10, 9, 4, 0, 0, 0, 0xFF, 0, 0, 0};

}  // namespace tiny_usb

Bytes little_endian(std::size_t value, std::size_t size) {
  Bytes bytes;
  for (; bytes.size() < size; value >>= 8) bytes.push_back(static_cast<Byte>(value));
  return bytes;
}

std::size_t number_in(ByteView little_endian_bytes) {
  std::size_t value = 0;
  for (std::size_t at = little_endian_bytes.size(); at-- > 0;) value = value << 8 | little_endian_bytes[at];
  return value;
}

/// A count, then tables of number, class, subclass and protocol.
Bytes interface_tables() {
  Bytes tables = little_endian(1, 4 + 4 * redir::table_size);
  tables[4 + redir::table_size] = USB_CLASS_VENDOR_SPEC;
  return tables;
}

/// Tables of type (FF for none), interval, interface and 16-bit packet size; each has OUT first, then IN.
Bytes endpoint_tables() {
  Bytes tables(redir::table_size, 0xFF);
  tables.resize(5 * redir::table_size);
  for (const std::size_t control_endpoint : {0U, 16U}) {
    tables[control_endpoint] = USB_ENDPOINT_XFER_CONTROL;
    tables[3 * redir::table_size + 2 * control_endpoint] = 64;
  }
  return tables;
}

std::optional<Bytes> descriptor_of_type(std::size_t type) {
  if (type == USB_DT_DEVICE) return tiny_usb::device_descriptor;
  if (type == USB_DT_CONFIG) return tiny_usb::configuration_descriptor;
  return std::nullopt;
}

}  // namespace

struct I2cAdapter::Request {
  explicit Request(ByteView packet)
      : number(packet[1]),
        type(packet[2]),
        value(number_in(packet.subspan(4, 2))),
        index(number_in(packet.subspan(6, 2))),
        length(number_in(packet.subspan(8, 2))),
        data(packet.subspan(redir::control_header_size)) {}

  bool is_read() const { return (type & USB_DIR_IN) != 0; }

  Byte number;
  Byte type;
  std::size_t value;
  std::size_t index;
  std::size_t length;
  ByteView data;
};

I2cAdapter::I2cAdapter(const std::string& socket_path, sim::Rig& rig)
    : rig_(rig), qemu_(Socket::to_path(socket_path)) {
  constexpr std::size_t version_text_size = 64;
  Bytes hello(version_text_size);
  append(hello, little_endian(redir::capabilities, 4));
  send_packet(redir::hello, Bytes(redir::id_size_in_hello), hello);
  const Bytes header = qemu_.read(8 + redir::id_size_in_hello);
  qemu_.read(number_in(ByteView(header).subspan(4, 4)));

  const Bytes unasked(redir::id_size);
  send_packet(redir::interface_info, unasked, interface_tables());
  send_packet(redir::endpoint_info, unasked, endpoint_tables());
  send_packet(redir::device_connect, unasked, tiny_usb::identity);
  serving_.emplace([this] { serve_packet(); });
}

void I2cAdapter::send_packet(std::uint32_t type, ByteView id, ByteView body) const {
  Bytes packet = little_endian(type, 4);
  append(packet, little_endian(body.size(), 4));
  append(packet, id);
  append(packet, body);
  qemu_.write(packet);
}

void I2cAdapter::serve_packet() {
  if (!qemu_.has_input_within(std::chrono::milliseconds(5))) return;
  const std::size_t type = number_in(qemu_.read(4));
  const std::size_t size = number_in(qemu_.read(4));
  const Bytes id = qemu_.read(redir::id_size);
  const Bytes body = qemu_.read(size);
  if (type == redir::control) send_packet(redir::control, id, answer_control(body));
  if (type == redir::set_configuration || type == redir::get_configuration)
    send_packet(redir::configuration_status, id, Bytes{redir::success, 1});
}

/// The answer repeats the request's header, with a status and the length that was moved.
Bytes I2cAdapter::answer_control(const Bytes& packet) {
  const Request request(packet);
  const std::optional<Bytes> result = obey(request);
  Bytes data = result.value_or(Bytes());
  data.resize(std::min(data.size(), request.length));
  Bytes answer(packet.begin(), packet.begin() + 8);
  answer[3] = result ? redir::success : redir::stall;
  append(answer, little_endian(request.is_read() ? data.size() : request.length, 2));
  append(answer, data);
  return answer;
}

std::optional<Bytes> I2cAdapter::obey(const Request& request) {
  if ((request.type & USB_TYPE_MASK) == USB_TYPE_STANDARD)
    return request.number == USB_REQ_GET_DESCRIPTOR ? descriptor_of_type(request.value >> 8) : std::nullopt;
  if ((request.number & ~3) == tiny_usb::transfer) return transfer(request);
  switch (request.number) {
    case tiny_usb::get_functions: return little_endian(I2C_FUNC_I2C, 4);
    case tiny_usb::set_delay: return Bytes();
    case tiny_usb::get_status:
      return Bytes{acknowledged_ ? tiny_usb::acknowledged : tiny_usb::not_acknowledged};
    default: return std::nullopt;
  }
}

Bytes I2cAdapter::transfer(const Request& request) {
  const I2cAddress address{static_cast<Byte>(request.index << 1)};
  Bytes read;
  acknowledged_ = true;
  rig_.use([&](sim::Unit& unit) {
    for (const Byte byte : request.data) acknowledged_ = acknowledged_ && unit.i2c_write(address, byte);
    while (request.is_read() && read.size() < request.length) {
      const std::optional<Byte> byte = unit.i2c_read(address);
      acknowledged_ = acknowledged_ && byte.has_value();
      read.push_back(byte.value_or(0xFF));
    }
  });
  return read;
}

}  // namespace firstpass::test
