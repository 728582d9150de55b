# A validated assignment does not change a __dict__ that something else still holds.
from pydantic import BaseModel, ValidationError


class Meter(BaseModel, validate_assignment=True):
    reading: int


meter = Meter(reading=1)
meter.reading = '2'
held = meter.__dict__
meter.reading = '3'
try:
    meter.reading = 'x'
except ValidationError:
    print(held, meter.__dict__, held is meter.__dict__)
