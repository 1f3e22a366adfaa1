"""What people say is true: paint on ink and marks on cuts, the files that keep them, and the ink that they label."""

from rastrum.labels.figures import dont_care_areas, painted_figures

__all__ = ["dont_care_areas", "painted_figures"]
