"""Seeded samples of strength and water."""

import zlib
from dataclasses import dataclass

import numpy as np

from soilnail.model.arrays import Floats, Ints
from soilnail.model.section import Section
from soilnail.remedies.drains.water import undrained_name
from soilnail.risk.settings import Sampling


@dataclass(frozen=True)
class Draws:
    """One row for each sample."""

    cohesion: Floats  # samples × strata: multiples of c' or c_u
    friction: Floats  # multiples of tan φ'
    rise: Floats  # of the water tables, m
    ru: Floats  # added to r_u

    @classmethod
    def given(cls, section: Section) -> "Draws":
        """The one sample that changes nothing."""
        ones = np.ones((1, len(section.strata)))
        return cls(ones, ones, np.zeros(1), np.zeros(1))

    def __len__(self) -> int:
        return len(self.rise)

    def take(self, index: Ints | slice) -> "Draws":
        return Draws(*(part[index] for part in vars(self).values()))

    def wetter(self, rise: float, ru: float) -> "Draws":
        return Draws(self.cohesion, self.friction, self.rise + rise, self.ru + ru)

    def divided(self, factor: float) -> "Draws":
        return Draws(self.cohesion / factor, self.friction / factor, self.rise, self.ru)


def draw(section: Section, sampling: Sampling, spread: float = 1.0) -> tuple[Draws, Floats]:
    """The samples, and how unlikely each is: its squared distance from the median, in deviations.

    Each soil has its own stream, so neighbouring sections differ by their ground and not by luck.
    """
    cohesion, friction = [], []
    water = _normals(sampling, "")[0]
    remoteness = {"": water**2}
    for stratum in section.strata:
        name = undrained_name(stratum.soil)  # drains leave it the same soil
        soil, normals = section.soils[stratum.soil], _normals(sampling, f"soil {name}")
        wider = max(spread, sampling.assumed_spread) if soil.assumed else spread
        of_c = sampling.cohesion_cov if soil.cohesion_cov is None else soil.cohesion_cov
        of_phi = sampling.friction_cov if soil.friction_cov is None else soil.friction_cov
        cohesion.append(_lognormal(normals[0], wider * of_c))
        friction.append(_lognormal(normals[1], wider * of_phi))
        remoteness[name] = (normals**2).sum(0)
    wetness = spread * sampling.water_sd * water, spread * sampling.ru_sd * water
    draws = Draws(np.column_stack(cohesion), np.column_stack(friction), *wetness)
    return draws, np.sum(list(remoteness.values()), axis=0)


def _normals(sampling: Sampling, name: str) -> Floats:
    stream = np.random.default_rng([sampling.seed, zlib.crc32(name.encode())])
    return stream.standard_normal((sampling.samples, 2)).T


def _lognormal(normal: Floats, cov: float) -> Floats:
    """With a mean of 1."""
    variance = np.log1p(cov**2)
    return np.asarray(np.exp(np.sqrt(variance) * normal - variance / 2))
