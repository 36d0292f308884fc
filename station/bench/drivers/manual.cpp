// No jig: every role falls to the operator.
#include "station/bench/drivers/drivers.hpp"

namespace firstpass {

Driver manual_jig_driver() { return {.key = "jig", .scheme = "manual", .example = "manual"}; }

}  // namespace firstpass
