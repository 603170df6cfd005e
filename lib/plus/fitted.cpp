// Written by `make fit`.
#include "plus/fitted.hpp"

const char* const rgif::plus::kFittedText = R"(
constant              base noisy coarse noisy_coarse point noisy_point scattered  dense trusted
reach                 15.3  1.19    1.4            - 0.332        1.49         -  0.309    0.74
outer_first           2.29 0.265      -            -  1.78           -         -      -    1.84
outer_last             0.4     -  0.904            - 0.361        2.11     0.334 0.0899    1.38
middle               0.625   1.9   1.32            -     -        2.91         -      -       -
luma                  6.64     -   1.52         0.71     -        1.75         -      -    1.23
chroma                3.05     -   1.54        0.717     -        1.38         -      -    1.12
colour_power_first   0.216 0.492   1.49         1.36  9.04        1.49      1.77   1.88    1.75
colour_power_last     1.56     -   2.05        0.478     -           -      2.02      -    1.17
floor_first          0.004  0.74      -          2.3 0.159           -         -      -   0.102
floor_last           0.144     -  0.415         1.26 0.251           -     0.301      -   0.322
delta_first           9.34     -   1.49         0.66 0.719           -         -      -   0.626
delta_last           0.196     -   1.81        0.845     -           -         -      -    1.27
delta_noise           1.31 0.208  0.796            -     -           -     0.367      -    2.76
depth_power_first    0.468     -      -            -     -        2.21         -  0.676   0.586
depth_power_last     0.367  1.76      -        0.837  1.39        1.17     0.365   1.85    1.15
release            4.6e-05     -      -            -     -           -         -      -       -
grip                 0.365 0.239  0.887            -     -       0.248      3.71      -       -
slope_gain           0.436 0.208   1.09            -     -           -         -      -    0.45
slope_scale          0.174     -  0.643            -     -           -      6.61  0.544       -
slope_decay         0.0113     -      -            -     -           -         -      -       -
slack_first           1.68     -      -         1.71     -           -         -      -       -
slack_last            1.46  26.9    1.4            - 0.483        3.25     0.154      -       -
least_noise         0.0676     -      -            -     -           -         -   9.71       -
exact_noise          0.434     -      -            -     -           -      3.49  0.713       -
pace                  1.15  3.85    1.2        0.567  2.48       0.238      1.71      -       -
colour_pace          0.818     -   0.49         1.69     -           -         -      -       -
step_length           1.62     -   1.05            -     -           -         -  0.107       -
friction             0.263 0.736  0.769            -     -       0.774     0.849      -    1.47
plane_radius          7.53  2.89   1.29        0.948     -           -     0.866      -    0.97
plane_noise            1.3  3.78   2.58        0.641 0.694           -       7.8      -    1.15
plane_tolerance        4.5 0.493      -            -     -         1.6      1.83      -    1.39
plane_width           3.94  0.26      -         1.13  1.33       0.648         -      -    1.24
plane_misfit         0.521     -      -         1.49 0.551           -         -      -   0.623
plane_mixing          51.3     -      -            -     -           -         -      -       -
plane_pilot          0.658     -      -            - 0.309           -     0.517      -   0.502
plane_growth         0.694  2.86   1.22            - 0.698        2.14         -      -    1.68

constant           abrupt  area  fast fast_noisy fast_point
reach                   - 0.555 0.891       1.91          -
outer_first             - 0.538     -       1.54          -
outer_last           4.76 0.674     -       12.1          -
middle               1.91  1.84  2.26          -          -
luma                 1.53 0.833     -          -       1.25
chroma                1.3 0.756     -          -       1.31
colour_power_first      -   1.8  2.49          -      0.584
colour_power_last    1.16 0.776 0.686          -          -
floor_first          3.28     -  4.24          -      0.401
floor_last           2.68     -     -      0.345          -
delta_first             -     -  1.12       0.75      0.665
delta_last           3.62  3.37  1.26       2.52          -
delta_noise             - 0.325     -       1.94      0.428
depth_power_first   0.718  1.98  1.57      0.771      0.604
depth_power_last     2.47  1.07 0.942       1.41          -
grip                 0.18     -     -          -          -
slope_gain          0.547 0.847     -      0.608          -
slope_scale             -  0.39     -          -          -
slack_first         0.407     -     -          -          -
slack_last              -  2.78     -       3.45      0.238
pace                    - 0.561  1.53      0.483      0.487
colour_pace           2.6  1.31 0.576          -          -
step_length          1.08 0.967  1.15          -          -
friction            0.616 0.668  2.36          -          -
plane_radius            -     -   1.2          -          -
plane_noise          2.52     -  1.91      0.673          -
plane_tolerance         -     -     -      0.809       1.54
plane_width         0.677     -  1.48          -       2.17
plane_misfit            -     -     -      0.715          -
plane_pilot             - 0.262     -          3          -

constant           bicubic bicubic_coarse bicubic_fine lattice lattice_coarse lattice_fine
reach                    -          0.794            -       -          0.749        0.871
outer_first           1.59              -            -    2.61              -         4.31
outer_last               -          0.287            -  0.0608          0.457            -
middle                   -          0.473          1.9       -              -         1.84
luma                 0.825              -            -       -              -            -
chroma                   -          0.703         1.47    1.17              -            -
colour_power_first   0.461              -         0.36       -              -            -
colour_power_last        -              -        0.528       -          0.725            -
floor_last               -              -        0.197       -           2.45        0.426
delta_first          0.539              -            -   0.573           2.13            -
delta_noise          0.471          0.332         2.57    1.87              -            -
depth_power_first     1.45           1.16        0.817    1.82              -        0.808
depth_power_last     0.863              -         1.12     0.5          0.593            -
release                  -         0.0987         1.45       -              -            -
grip                     -              -            -   0.373              -            -
slope_gain               -              -            -       -          0.539            -
slope_scale              -              -            -       -              -         2.21
slack_last               -              -        0.562       -              -            -
pace                  1.75              -        0.499       -              -            -
colour_pace           1.93              -         1.58       -              -            -
step_length              -              -        0.904    1.07              -         0.86
friction              1.37              -          2.3       -              -          8.2
plane_radius             -              -            -   0.828              -            -
plane_noise              -           1.74            -       -           2.64            -
plane_width          0.614              -            -       -              -         1.76
)";
