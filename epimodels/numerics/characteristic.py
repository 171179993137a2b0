"""The rightmost roots of a characteristic function, counted by the argument principle."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from epimodels.numerics import SolverError
from epimodels.numerics.kernels import Complex, Kernel
from epimodels.numerics.rounding import TOLERANCE

_WANTED = 6  # roots, where there are so many
_MAX_SAMPLES = 200_000


@dataclass(frozen=True)
class Characteristic:
    """The function ``formula(z, K(z + shift))``, where K is the transform of ``kernel``.

    The formula is linear in K, has no poles, and grows like ``z**degree``. ``scale`` bounds the
    rates in it.
    """

    formula: Callable[[Complex, Complex], Complex]
    kernel: Kernel
    shift: float
    degree: int
    scale: float

    def __call__(self, z: Complex) -> Complex:
        return self.formula(z, self.kernel.transform(z + self.shift))

    def count(self, line: float) -> int:
        """Return the number of roots whose real part exceeds ``line``, without finding any."""
        return self._scan(line)[0]

    def roots(self) -> Complex:
        """Return every root to the right of some line, rightmost first.

        The line moves left until it has passed several roots, or the transform can no longer be
        trusted. Newton's method then has to find as many as were counted, or the line steps back.
        """
        for line, (count, seeds) in reversed(self._lines()):
            reach = np.geomspace(1e-9 * abs(line), 4 * self.scale + abs(line), 40)
            seeds = np.concatenate([seeds, line + reach, line * np.linspace(0.05, 1, 12)])
            found: list[complex] = []
            for attempt in range(6):
                if len(found) < count:
                    starts = seeds + 0.1j * attempt * np.abs(seeds - line)
                    found += self._newton(starts, found, line)
            if len(found) == count:
                return np.sort(np.array(found, dtype=complex))[::-1]
        raise SolverError(f"found {len(found)} characteristic roots, but counted {count}")

    def polish(self, guess: complex) -> complex:
        """Return the root that Newton's method reaches from ``guess``."""
        z, settled = self._iterate(np.array([guess], dtype=complex), [], -np.inf)
        if not settled.all():
            raise SolverError(f"no characteristic root was found near {guess}")
        return complex(z[0])

    def _lines(self) -> list[tuple[float, tuple[int, Complex]]]:
        """Scan lines from right to left, until one has several roots beyond it but not dozens."""
        mean, edge = self.kernel.mean, self.kernel.abscissa - self.shift
        right = max(-0.43 / mean, edge)
        lines, crowded = [(right, self._scan(right))], None
        while lines[0][1][0] > 4 * _WANTED and right < -1e-6 / mean:
            crowded, right = right, right / 2
            lines = [(right, self._scan(right))]
        while lines[-1][1][0] < _WANTED and right > edge:
            if crowded is None:  # the count grows exponentially once the line has passed −shift
                line = max(right - max(0.7 / mean, min(-right, right + self.shift)), edge)
            elif right - crowded > 1e-3 / mean:
                line = (right + crowded) / 2
            else:
                break
            try:
                scan = self._scan(line)
            except SolverError:
                scan = None
            if scan is None or scan[0] > 4 * _WANTED:
                crowded = line
            else:
                lines.append((right := line, scan))
        return lines

    def _scan(self, line: float) -> tuple[int, Complex]:
        """Follow the argument up a vertical line. Return the count, and the dips of the modulus.

        K(z) is (1 − φ(z)) / z, and |φ| is largest on the real axis. Above the height at which
        that bound keeps the term in φ below the rest, the rest alone sets the argument.
        """
        mean = self.kernel.mean
        span = self.kernel.edges[-1] if self.kernel.bounded else 4 * mean
        low = min(abs(line), 1 / span) / 100
        heights = np.geomspace(low, 1e16 * (self.scale + abs(line) + 1 / mean), 1200)
        z, rate = line + 1j * heights, line + self.shift
        rest = self.formula(z, 1 / (z + self.shift))
        bound = abs(1 - rate * self.kernel.transform(rate))
        delayed = bound * np.abs(rest - self.formula(z, 0 * z))
        last = np.flatnonzero(delayed > 0.999 * np.abs(rest)).max(initial=0) + 1
        top = heights[min(last, len(heights) - 1)]
        even = np.arange(0, min(top, self._quiet(rate, top)), 0.5 / span)
        samples = line + 1j * np.union1d(even, heights[: last + 1])
        values = self(samples)
        for _ in range(60):
            coarse = np.flatnonzero(np.abs(np.log(values[1:] / values[:-1])) > 0.7)
            if not coarse.size or len(samples) > _MAX_SAMPLES:
                break
            middles = (samples[coarse] + samples[coarse + 1]) / 2
            samples = np.insert(samples, coarse + 1, middles)
            values = np.insert(values, coarse + 1, self(middles))
        if coarse.size:
            raise SolverError(f"the characteristic roots near Re z = {line:.6g} cannot be counted")
        path = np.append(values, rest[last:])
        turns = np.angle(path[1:] / path[:-1]).sum() / np.pi
        modulus = np.abs(values) / (1 + np.abs(samples) * mean) ** self.degree
        dips = 1 + np.flatnonzero((modulus[1:-1] < modulus[:-2]) & (modulus[1:-1] <= modulus[2:]))
        dips = dips[np.argsort(modulus[dips])[:60]]
        ladder = line + 1j * np.geomspace(min(top, 1 / mean) / 30, top, 24)
        return round(self.degree / 2 - turns), np.append(samples[dips], ladder)

    def _quiet(self, rate: float, top: float) -> float:
        """Return a height above which φ is too small to make the function oscillate."""
        limit = _MAX_SAMPLES / 4 / self.kernel.edges[-1]
        if not self.kernel.jumps.size or not self.kernel.bounded:
            heights = np.geomspace(1 / self.kernel.mean, max(top, 2 / self.kernel.mean), 60)
            w: Complex = np.asarray(rate + 1j * heights, dtype=complex)
            z, transform = w - self.shift, self.kernel.transform(w)
            rest = self.formula(z, 1 / w)
            loud = np.abs(self.formula(z, transform) - rest) > 0.05 * np.abs(rest)
            return float(1.5 * heights[np.flatnonzero(loud).max(initial=0)])
        if top > limit:
            raise SolverError("there are too many characteristic roots near the rightmost to count")
        return top

    def _newton(self, seeds: Complex, known: list[complex], line: float) -> list[complex]:
        """Return new roots, with their conjugates. Known ones are divided out, so none repeats."""
        z, settled = self._iterate(seeds, known, line)
        new: list[complex] = []
        for root in z[settled & (z.real > line)].tolist():
            size = self._size(root)
            real = (
                root.real
                if abs(root.real) > TOLERANCE * (min(size, self.scale) + self.shift)
                else 0.0
            )
            root = complex(
                real, abs(root.imag) if abs(root.imag) > 1e-7 * abs(root) + 1e-13 * size else 0
            )
            if all(abs(root - other) > 1e-6 * abs(root) + 1e-12 * size for other in new):
                new += [root, root.conjugate()] if root.imag else [root]
        return new

    def _iterate(
        self, z: Complex, known: list[complex], line: float
    ) -> tuple[Complex, NDArray[np.bool_]]:
        z, settled = z.copy(), np.zeros(len(z), dtype=bool)
        active = np.arange(len(z))
        floor = max(line - 2 / self.kernel.mean, 1.05 * self.kernel.abscissa - self.shift)
        with np.errstate(all="ignore"):
            for _ in range(60):
                here = z[active]
                gap = 1e-6 * (np.abs(here) + 1e-3 / self.kernel.mean).clip(
                    max=1 / self.kernel.mean + 1e-3 * np.abs(here)
                )
                value, above, below = self(here + np.outer([0, 1, -1], gap))
                deflation = (1 / np.subtract.outer(here, np.array(known))).sum(axis=1)
                step = value / ((above - below) / (2 * gap) - value * deflation)
                z[active] = here = here - step
                done = np.abs(step) <= 1e-11 * np.abs(here) + 1e-14 * (
                    self._size(here) + self.scale
                )
                settled[active] = done
                active = active[
                    ~done & (here.real > floor) & (np.abs(here) < 1e6 * self._size(self.scale))
                ]
                if not active.size:
                    break
        return z, settled

    def _size(self, z: Any) -> Any:
        """The scale against which a root's error is judged."""
        return np.abs(z) + 1 / self.kernel.mean
