find_package(OpenCV 4 REQUIRED COMPONENTS core imgproc photo calib3d ximgproc)
find_package(hwy REQUIRED)
find_package(yaml-cpp REQUIRED)
find_package(nlohmann_json REQUIRED)

add_subdirectory(rivals)
add_subdirectory(catalogue)
