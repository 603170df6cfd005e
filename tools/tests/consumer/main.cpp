#include <rgif/rgif.hpp>

int main(int argc, char** argv) {
  if (argc != 5) return 2;
  const cv::Mat depth = rgif::read_image(argv[1]);
  const rgif::Result result = rgif::upsample(depth, rgif::read_image(argv[2]));
  rgif::write_image(argv[3], result.image, {.source_depth = depth.depth()});
  rgif::write_image(argv[4], rgif::depth(depth, rgif::read_image(argv[2])).image);
}
