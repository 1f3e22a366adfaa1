"""Scaling images quickly."""

import cv2

from rastrum.arrays import Array

HALVING = 1.7  # an image that is this many times too large is halved first


def interpolated(image: Array, size: tuple[int, int]) -> Array:
    """Scale down by halving and then interpolating: a tenth of the work of averaging."""
    while image.shape[1] >= HALVING * size[0] and image.shape[0] >= HALVING * size[1] and min(image.shape[:2]) > 1:
        # An odd last row or column is lost, which moves nothing by more than a pixel.
        even = image[: image.shape[0] & ~1, : image.shape[1] & ~1]
        image = cv2.resize(even, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA)
    return cv2.resize(image, size, interpolation=cv2.INTER_LINEAR)


def averaged(image: Array, size: tuple[int, int]) -> Array:
    # Halving is many times faster than a general area filter, and leaves that little to do.
    while image.shape[1] >= 2 * size[0] and image.shape[0] >= 2 * size[1] and not (image.shape[0] | image.shape[1]) % 2:
        image = cv2.resize(image, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA)
    return cv2.resize(image, size, interpolation=cv2.INTER_AREA if size[0] < image.shape[1] else cv2.INTER_CUBIC)
