rgif_add_part(plus ON core HEADERS pictures plus)
target_link_libraries(rgif_plus PRIVATE opencv_imgproc hwy::hwy)

rgif_add_tests(plus_tests rgif_plus_internals rgif_depth opencv_calib3d Eigen3::Eigen)
