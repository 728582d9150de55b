# Models as the values of an enum and as dict keys.
from enum import Enum

from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Planet(BaseModel, frozen=True):
    mass: float


class Known(Enum):
    EARTH = Planet(mass=1)
    MARS = Planet(mass=0.1)


class Trip(BaseModel):
    to: Known
    fuel: dict[Planet, int] = {}


trip = Trip(to=Planet(mass=1), fuel={Planet(mass=2): '3'})
print(trip, Known(Planet(mass=0.1)))
attempt(trip.model_dump_json)
attempt(lambda: trip.model_dump(exclude={'fuel'}))
attempt(trip.model_dump)
