"""rastrum samples"""

from typing import Annotated

import typer

from rastrum.cli.options import OutputFolder
from rastrum.cli.reporting import counted, progress_bar, say
from rastrum.errors import UsageError


def register(app: typer.Typer) -> None:
    app.command()(samples)


def samples(
    output: OutputFolder,
    random: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Draw this many pages of any kind, not the eight samples.")
    ] = None,
    seed: Annotated[int, typer.Option(min=0, help="The same seed and fonts give the same pages.")] = 0,
    overwrite: Annotated[bool, typer.Option("--overwrite", help="Replace pages of the same names.")] = False,
) -> None:
    """Draw synthetic pages with exact ground truth."""
    from rastrum.synthetic import draw_page, random_recipe
    from rastrum.synthetic.samples import SAMPLES, save_drawn

    recipes = (
        {f"synthetic-{each:05}": random_recipe(each) for each in range(seed, seed + random)} if random else SAMPLES
    )
    taken = [path for name in recipes for suffix in (".jpg", ".xml") if (path := output / (name + suffix)).exists()]
    if taken and not overwrite:
        raise UsageError(f"{taken[0]} exists already; choose another folder, or add --overwrite")
    with progress_bar("Drawing") as progress:
        for done, (name, recipe) in enumerate(recipes.items()):
            progress(done / len(recipes), name)
            save_drawn(draw_page(recipe, seed + done), output, name)
    say(f"Drew {counted(len(recipes), 'page')} in {output}")
