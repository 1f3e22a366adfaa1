"""Many pages at once: worker processes, Dask, and runs that can be stopped and taken up again.

These modules import the methods only inside their functions, so that workers start before anything heavy is loaded.
"""

from rastrum.batch.pool import Pool, WorkerCrash
from rastrum.batch.scans import segment_scans

__all__ = ["Pool", "WorkerCrash", "segment_scans"]
