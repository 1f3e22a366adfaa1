"""Lines as the fittest set of polylines in an evolving population."""

from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array
from rastrum.lines._shared.assembly import find_lines
from rastrum.lines._shared.first_guess import SearchParameters, count_lines, even_stops, profile_lines
from rastrum.lines._shared.ownership import owners_along
from rastrum.lines._shared.separators import polylines
from rastrum.methods import FoundLines, Frames, Polylines, View, parameter, register
from rastrum.methods.writing import PreparedWriting

MUTATION = 0.25  # what `auto` takes, in line spacings
FRAMES = 50

START_PARTS = 10  # as published, the lines start in the top one of so many parts of the page


@dataclass(frozen=True, kw_only=True)
class Genetic(SearchParameters):
    start: str = parameter(
        "profile",
        "Start on the lines of overlap-strips, or in the top tenth of the page",
        choices=("profile", "top"),
        published="top",
    )
    points: int = parameter(20, "Points in a polyline", low=3, high=100)
    population: int = parameter(20, "Individuals in a generation", low=2, high=200)
    survivors: int = parameter(5, "The best, which live on and breed", low=1, high=100)
    generations: int = parameter(1000, "Generations to run", low=0, high=20_000)
    mutation: float | None = parameter(
        None, "The furthest that a point moves", low=0.1, high=100, unit="% of the height", published=25.0
    )
    alpha: float = parameter(1.0, "Weight of the distance from the ink to its nearest line", low=0, high=10)
    beta: float = parameter(0.1, "Weight of the bends at the joints", low=0, high=10)
    gamma: float = parameter(0.05, "Weight of a gap that widens or narrows along two lines", low=0, high=10)


@register("lines", "genetic", Genetic, credit="J. Zondag 2008")
def genetic(view: View, parameters: Genetic) -> FoundLines:
    """Breeds sets of polylines that lie near the ink, run straight and stay parallel to their neighbours.

    Where the paper is silent: a child is a survivor with one mutation, and there is no crossover; points move only up
    or down; and the three costs are means, with bends in radians and lengths in measured line spacings. A pixel's
    distance is taken vertically, to the points of the nearest column, whose heights are rounded to even rows.
    """
    return find_lines(view, parameters, _assign)


class Cost:
    """The cost of individuals, given as the y of their points: (individuals, lines, points)."""

    def __init__(self, writing: PreparedWriting, stops: Array, parameters: Genetic) -> None:
        self._spacing, self._step, self._parameters = writing.spacing, stops[1] - stops[0], parameters
        xs, ys = writing.pixels
        column = np.rint((xs - stops[0]) / self._step).astype(np.intp)
        height = writing.view.height
        ink = np.bincount(column * height + ys, minlength=len(stops) * height).reshape(-1, height) / len(xs)
        # For each column and row: the summed distance up to the ink above it. With this, a generation costs a few
        # look-ups for each point, whatever the amount of ink.
        self._above = (ink.cumsum(axis=1).cumsum(axis=1) - ink.cumsum(axis=1)).ravel()
        self._columns = np.arange(len(stops)) * height
        self._shares, self._moment = ink.sum(axis=1), float(ys.mean())

    def __call__(self, individuals: Array) -> Array:
        ordered = np.sort(individuals, axis=1)
        bends = np.abs(np.diff(np.arctan(np.diff(individuals) / self._step))).mean(axis=(1, 2))
        gaps = np.diff(ordered, axis=1)
        uneven = np.abs(gaps - gaps.mean(axis=2, keepdims=True)).mean(axis=(1, 2)) if gaps.size else 0
        weights = self._parameters
        return (weights.alpha * self._distance(ordered) + weights.gamma * uneven) / self._spacing + weights.beta * bends

    def _distance(self, ordered: Array) -> Array:
        """Return the mean distance from the ink to its nearest line, which turns at each line and between each two."""
        lines = np.rint(ordered / 2).astype(np.intp) * 2  # even rows have a whole row midway between them
        at_lines = self._above[lines + self._columns].sum(axis=(1, 2))
        between = self._above[(lines[:, :-1] + lines[:, 1:]) // 2 + self._columns].sum(axis=(1, 2))
        return 2 * (at_lines - between) + self._moment - lines[:, -1] @ self._shares


def evolve(writing: PreparedWriting, stops: Array, parameters: Genetic) -> Array:
    """Return the best individual of the last generation."""
    view, random, cost = writing.view, np.random.default_rng(parameters.seed), Cost(writing, stops, parameters)
    lowest = view.height - 2
    if parameters.start == "profile":
        population = np.tile(profile_lines(writing, parameters, stops).clip(0, lowest), (parameters.population, 1, 1))
    else:
        size = parameters.population, count_lines(writing, parameters), len(stops)
        population = np.sort(random.uniform(0, view.height / START_PARTS, size), axis=1)
    reach = MUTATION * writing.spacing if parameters.mutation is None else parameters.mutation / 100 * view.height
    survivors = min(parameters.survivors, parameters.population - 1)
    brood = np.arange(parameters.population - survivors)
    costs, frames = cost(population), []
    for generation in range(parameters.generations + 1):
        best = np.argsort(costs, kind="stable")[:survivors]
        population, costs = population[best], costs[best]
        is_last = generation == parameters.generations
        if view.shows_work and (is_last or generation % max(1, parameters.generations // FRAMES) == 0):
            frames.append(Polylines(f"Generation {generation:,}", polylines(stops, population.reshape(-1, len(stops)))))
        if is_last:
            break
        if generation % 20 == 0:
            view.progress(0.25 + 0.55 * generation / parameters.generations, "Breeding lines")
        children = population[brood % survivors]
        point = brood, *(random.integers(count, size=len(brood)) for count in children.shape[1:])
        children[point] = np.clip(children[point] + random.uniform(-reach, reach, len(brood)), 0, lowest)
        population, costs = np.concatenate([population, children]), np.r_[costs, cost(children)]
    view.show(Frames("Population", frames), Polylines("Best individual", polylines(stops, population[0])))
    return population[0]


def _assign(writing: PreparedWriting, parameters: Genetic) -> Array:
    stops = even_stops(writing, parameters.points)
    return owners_along(writing, stops, evolve(writing, stops, parameters))
