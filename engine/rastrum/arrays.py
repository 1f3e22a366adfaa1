"""Names for the arrays that pass between stages."""

from typing import Any

from numpy.typing import NDArray

Array = NDArray[Any]
Grey = Array  # uint8, (height, width)
Colour = Array  # uint8, (height, width, 3), RGB
Mask = Array  # bool, (height, width)
Affine = Array  # float, (2, 3)
