find_package(OpenCV 4 REQUIRED COMPONENTS core imgproc imgcodecs photo ximgproc)

file(GLOB sources CONFIGURE_DEPENDS baselines/*.cpp)
add_library(rgif_baselines STATIC ${sources})
rgif_configure(rgif_baselines)
target_include_directories(rgif_baselines PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(rgif_baselines PUBLIC rgif opencv_imgproc opencv_photo opencv_ximgproc)

rgif_add_tests(baselines_tests rgif_baselines)
