find_package(OpenCV 4 REQUIRED COMPONENTS core imgproc imgcodecs photo ximgproc)
find_package(hwy REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(rgif_baselines STATIC ${sources})
rgif_configure(rgif_baselines)
# The rivals' kernels are written with the library's helpers, for the same instruction sets.
target_include_directories(rgif_baselines PUBLIC ${PROJECT_SOURCE_DIR}
                                          PRIVATE ${PROJECT_SOURCE_DIR}/lib/src)
target_compile_definitions(rgif_baselines PRIVATE $<TARGET_PROPERTY:rgif,COMPILE_DEFINITIONS>)
target_link_libraries(rgif_baselines PUBLIC rgif opencv_imgproc opencv_photo rgif::ximgproc
                                     PRIVATE hwy::hwy)
foreach(source IN LISTS sources)
  file(STRINGS ${source} has_kernels REGEX "hwy/foreach_target.h")
  if(has_kernels)
    rgif_mark_kernels(${source})
  endif()
endforeach()

rgif_add_tests(baselines_tests rgif_baselines)
