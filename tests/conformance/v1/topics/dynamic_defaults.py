# Factories, always-validators and mutable defaults.
from itertools import count
from typing import Dict, List
from pydantic import BaseModel, Field, validator


ids = count(1)


class Job(BaseModel):
    id: int = Field(default_factory=lambda: str(next(ids)))
    slug: str = None
    tags: Dict[str, List[int]] = {'a': []}
    retries: int = '3'

    @validator('slug', pre=True, always=True)
    def default_slug(cls, v, *, values):
        return v or f'job-{values["id"]}'


class Checked(Job, validate_all=True):
    pass


first, second = Job(), Job(slug='x')
first.tags['a'].append(1)
print(
    repr(first),
    repr(second),
    repr(Checked()),
    first.dict(exclude_defaults=True),
    second.dict(exclude_unset=True),
    Job.schema(),
    sep='\n',
)
