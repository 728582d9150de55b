"""Prints the seconds that one validated assignment takes. Both sides run this same file."""

from time import perf_counter

from pydantic import BaseModel, Field

COUNT = 300_000


class Meter(BaseModel, validate_assignment=True):
    name: str
    reading: int = Field(ge=0)


def measure() -> float:
    meter = Meter(name="gas", reading=0)
    started = perf_counter()
    for reading in range(COUNT):
        meter.reading = reading
    return (perf_counter() - started) / COUNT


print(measure())
