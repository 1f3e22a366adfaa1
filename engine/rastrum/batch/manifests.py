"""IIIF manifests among the inputs of a run. Each is fetched into a folder in the output, where its results go too."""

import logging
from collections.abc import Iterable
from dataclasses import replace
from os import PathLike
from pathlib import Path

from rastrum.batch.pool import Workers
from rastrum.batch.products import Segmentation
from rastrum.batch.run import BatchRun, Summary
from rastrum.errors import FileError, UsageError
from rastrum.formats.iiif import PageSelection, fetch_manifest, is_manifest
from rastrum.progress import SILENT, Progress

DOWNLOAD_SHARE = 0.5  # of a manifest's progress


def process_inputs(
    run: BatchRun,
    inputs: Iterable[str | PathLike[str]],
    workers: Workers,
    selection: PageSelection | None = None,
    progress: Progress = SILENT,
) -> Summary:
    """Do what `Run.process` does, for manifests as well as for files and folders."""

    def fail(error: FileError) -> None:
        logging.getLogger(__name__).error("%s", error)
        run.summary.failed.append(error)
        run.on_failed(error)

    kinds = {each: is_manifest(each) for each in inputs}
    manifests, paths = [each for each in kinds if kinds[each]], [Path(each) for each in kinds if not kinds[each]]
    selection = selection or PageSelection()
    if not manifests and selection != PageSelection():
        raise UsageError("pages and size choose from a IIIF manifest, and none of the inputs is one")
    share = 1 / max(1, len(manifests) + bool(paths))
    run.process(paths, workers, progress.part(0, share) if paths else SILENT)  # it also checks the output folder
    for done, source in enumerate(manifests, bool(paths)):
        step = progress.part(done * share, (done + 1) * share)
        try:
            fetched = fetch_manifest(source, run.output, selection, step.part(0, DOWNLOAD_SHARE), fail)
        except FileError as error:
            fail(error)
            continue
        product = run.product
        if fetched.right_to_left and isinstance(product, Segmentation):
            product = replace(product, settings=replace(product.settings, right_to_left=True))
        own = replace(run, product=product, output=fetched.folder)  # with the same summary
        own.process(fetched.scans, workers, step.part(DOWNLOAD_SHARE, 1))
    return run.summary
