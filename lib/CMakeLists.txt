find_package(OpenCV 4 REQUIRED COMPONENTS core imgproc imgcodecs calib3d)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(CHOLMOD REQUIRED)
find_package(fmt REQUIRED)
find_package(hwy REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(rgif STATIC ${sources})
add_library(rgif::rgif ALIAS rgif)
rgif_configure(rgif)
target_include_directories(rgif
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE src)
target_link_libraries(rgif
  PUBLIC opencv_core fmt::fmt
  PRIVATE opencv_imgproc opencv_imgcodecs opencv_calib3d CHOLMOD::CHOLMOD hwy::hwy
          $<BUILD_INTERFACE:Eigen3::Eigen>)
# The kernels keep vectors in arrays and classes, which length-agnostic instruction sets forbid.
target_compile_definitions(rgif PRIVATE RGIF_VERSION="${PROJECT_VERSION}"
  "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)")
# Highway compiles each kernel file once for each instruction set, by including it in itself.
file(GLOB kernels src/kernels/*.cpp)
set_source_files_properties(${kernels} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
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
  install(FILES ../cmake/rgif-config.cmake ../cmake/FindCHOLMOD.cmake
                ${CMAKE_CURRENT_BINARY_DIR}/rgif-config-version.cmake DESTINATION ${package_dir})
endif()

rgif_add_tests(lib_tests rgif opencv_imgproc opencv_imgcodecs opencv_calib3d opencv_rgbd Eigen3::Eigen)
if(TARGET lib_tests)
  target_include_directories(lib_tests PRIVATE src)
endif()

if(RGIF_BUILD_FUZZERS)
  add_executable(raw-formats-fuzzer fuzz/raw_formats_fuzzer.cpp src/io/raw_formats.cpp)
  rgif_configure(raw-formats-fuzzer)
  set(instrumented -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
  target_compile_options(raw-formats-fuzzer PRIVATE -O1 -g ${instrumented})
  target_include_directories(raw-formats-fuzzer PRIVATE include src)
  target_link_libraries(raw-formats-fuzzer PRIVATE opencv_core fmt::fmt ${instrumented})
endif()
