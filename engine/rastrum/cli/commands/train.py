"""`rastrum train`."""

import typer

from rastrum.cli.train_group import train


def register(app: typer.Typer) -> None:
    app.add_typer(train, name="train")
