// The web server's program, which `firstpass serve` becomes.
#include <cstdlib>
#include <iostream>
#include <semaphore>

#include "station/base/signals.hpp"
#include "station/files/environment.hpp"
#include "station/web/plan/web_plan_json.hpp"
#include "station/web/site/site.hpp"

namespace firstpass::web {
namespace {

void complain(const std::string& problem) { std::cerr << "firstpass: " + db::printable(problem) + "\n"; }

void serve(const WebPlan& plan) {
  survive_failed_writes();
  hold_stop_signals();
  give_way_to_others();
  Desk desk(plan, complain);
  const HttpServer server(desk.exposure.listening(),
                          [&desk](const Request& request) { return answer(desk, request); });
  const std::string url = desk.exposure.url(server.port());
  AlertPost post = plan.post;
  if (post.site.empty()) post.site = plan.proxy.empty() ? url : plan.proxy;
  if (post.site.ends_with('/')) post.site.pop_back();
  desk.watch.start_posting(post);
  std::cout << "Serving " << url << "/\nThe wall screen is " << url << "/wall\nCtrl+C stops it.\n"
            << std::flush;
  std::counting_semaphore<> stops(0);
  const StopSignals signals([&stops] { stops.release(); });
  stops.acquire();
}

}  // namespace
}  // namespace firstpass::web

int main() {
  using namespace firstpass;
  try {
    const char* plan = std::getenv(web_plan_variable);
    if (plan == nullptr) throw BadInput("start this with 'firstpass serve'");
    web::serve(nlohmann::json::parse(plan).get<WebPlan>());
    return 0;
  } catch (const std::exception& problem) {
    web::complain(problem.what());
    return dynamic_cast<const BadInput*>(&problem) != nullptr ||
                   dynamic_cast<const db::Refused*>(&problem) != nullptr
               ? 2
               : 3;
  }
}
