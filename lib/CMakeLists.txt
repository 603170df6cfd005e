macro(rgif_find)
  find_package(${ARGV} REQUIRED)
endmacro()
include(../cmake/rgif-dependencies.cmake)
if(rgif_missing)
  message(FATAL_ERROR "rgif needs the development files of ${rgif_missing}. On Debian 12 or later, run "
                      "tools/install-packages.sh build")
endif()
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(nlohmann_json 3.10 REQUIRED)
set(codecs rgif::png rgif::jpeg rgif::tiff rgif::webpmux rgif::webp rgif::exif rgif::zip
           rgif::OpenEXR rgif::Iex rgif::Imath)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(rgif STATIC ${sources})
add_library(rgif::rgif ALIAS rgif)
rgif_configure(rgif)
rgif_batch_by_folder(rgif)
target_include_directories(rgif
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE src)
target_link_libraries(rgif
  PUBLIC opencv_core fmt::fmt
  PRIVATE opencv_imgproc opencv_imgcodecs opencv_calib3d rgif::video rgif::cholmod rgif::openblas
          hwy::hwy rgif::yaml-cpp ${codecs} ${CMAKE_DL_LIBS}
          $<BUILD_INTERFACE:Eigen3::Eigen> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
rgif_load_codecs_late(src/io/opencv_codecs.cpp)
# The kernels keep vectors in arrays and classes, which length-agnostic instruction sets forbid.
target_compile_definitions(rgif PRIVATE RGIF_VERSION="${PROJECT_VERSION}"
  "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)")
file(GLOB_RECURSE kernels CONFIGURE_DEPENDS src/kernels/*.cpp)
rgif_mark_kernels(${kernels})
if(NOT CMAKE_BUILD_TYPE)
  target_compile_options(rgif PRIVATE -O3)  # A parent project without a build type.
endif()

if(PROJECT_IS_TOP_LEVEL)
  include(CMakePackageConfigHelpers)
  set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/rgif)
  write_basic_package_version_file(rgif-config-version.cmake COMPATIBILITY AnyNewerVersion)
  install(TARGETS rgif EXPORT rgif-targets)
  install(DIRECTORY include/rgif TYPE INCLUDE)
  install(EXPORT rgif-targets NAMESPACE rgif:: DESTINATION ${package_dir})
  install(FILES ../cmake/rgif-config.cmake ../cmake/rgif-dependencies.cmake
                ${CMAKE_CURRENT_BINARY_DIR}/rgif-config-version.cmake DESTINATION ${package_dir})
endif()

rgif_add_tests(lib_tests rgif opencv_imgproc opencv_imgcodecs opencv_calib3d opencv_rgbd Eigen3::Eigen)
if(TARGET lib_tests)
  target_include_directories(lib_tests PRIVATE src)
  target_link_libraries(lib_tests PRIVATE ${codecs})
endif()

if(RGIF_BUILD_FUZZERS)
  # The decoders alone, compiled again with instrumentation.
  file(GLOB decoders CONFIGURE_DEPENDS src/io/*.cpp src/prepare/advice.cpp src/prepare/depth_channels.cpp)
  list(FILTER decoders EXCLUDE REGEX "/write_image.cpp$")
  add_executable(decoders-fuzzer fuzz/decoders_fuzzer.cpp ${decoders})
  rgif_configure(decoders-fuzzer)
  set(instrumented -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
  target_compile_options(decoders-fuzzer PRIVATE -O1 -g ${instrumented})
  target_include_directories(decoders-fuzzer PRIVATE include src)
  target_compile_definitions(decoders-fuzzer PRIVATE FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION)
  target_link_libraries(decoders-fuzzer PRIVATE opencv_imgproc opencv_imgcodecs fmt::fmt ${codecs}
                                                   ${CMAKE_DL_LIBS} ${instrumented})
endif()
