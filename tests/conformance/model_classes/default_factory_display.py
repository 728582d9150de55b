# How default factories are shown in the repr of a field.
from datetime import date, datetime
from functools import partial

from pydantic import Field, create_model


import uuid


class Maker:
    def make(self):
        return 1

    @classmethod
    def build(cls):
        return 1

    def __call__(self):
        return 1


for factory in (list, lambda: 1, uuid.uuid4, datetime.utcnow, date.today, Maker, Maker().make, Maker.build, Maker(), partial(int, 1),
                list[int], [1].copy, 'a'.upper, create_model('M').model_construct, dict.fromkeys, iter([1]).__next__):
    print(Field(default_factory=factory))
