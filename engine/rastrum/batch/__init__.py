"""Many pages at once: worker processes, Dask, and runs that can be stopped and taken up again."""

from rastrum.batch.pool import Pool, WorkerCrash
from rastrum.batch.scans import segment_scans

__all__ = ["Pool", "WorkerCrash", "segment_scans"]
