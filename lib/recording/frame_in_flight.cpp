#include "recording/frame_in_flight.hpp"

#include <fmt/format.h>

#include <exception>
#include <new>

namespace rgif {

void FrameInFlight::attempt(const std::function<void()>& step) {
  if (up_to_date || failure) return;
  try {
    step();
  } catch (const cv::Exception& error) {
    failure = fmt::format("OpenCV could not work on it ({})", error.err);
  } catch (const std::bad_alloc&) {
    failure = "out of memory";
  } catch (const std::exception& error) {
    failure = error.what();
  }
}

}  // namespace rgif
