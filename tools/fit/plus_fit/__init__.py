"""Fits the numbers of rgif-plus to random degraded crops of the tuning scenes and generated ones.

`make fit` searches all of them by damped Gauss-Newton on the mean log error, with finite
differences, drops each factor that gains too little, and rewrites lib/plus/fitted.cpp. It is local
and starts from the present numbers, so a rerun refines them and does not repeat them.
`make fit FIT=NAME` takes another file of configs/fit, whose first line says what it fits.

Crops cannot show what large planes gain. So after `make fit`, search the four factors for noise on
the planes with configs/tuning/rgif-plus-planes.yaml, and multiply them by what it finds. If the fit
drops a factor that a release has, add its name to lib/plus/number_names.cpp.
"""

from typing import Any

import numpy.typing

Array = numpy.typing.NDArray[Any]
