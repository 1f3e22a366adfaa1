"""Files in and out: images, PAGE, ALTO and models."""
