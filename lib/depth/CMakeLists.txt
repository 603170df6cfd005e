rgif_add_part(depth ON plus HEADERS camera cloud depth preview)
target_link_libraries(rgif_depth PRIVATE opencv_imgproc opencv_calib3d rgif::video)

rgif_add_tests(depth_tests rgif_depth_internals rgif_io opencv_calib3d opencv_rgbd)
