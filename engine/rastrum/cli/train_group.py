"""The `rastrum train` group, which the command of each trainable stage joins."""

import typer

train = typer.Typer(help="Train a model on corrected or painted pages.", no_args_is_help=True)
