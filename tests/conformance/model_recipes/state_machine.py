# A status that may only move forward.
from enum import IntEnum

from pydantic import BaseModel, PrivateAttr, model_validator
from pydantic_core import PydanticCustomError


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Status(IntEnum):
    NEW = 0
    PAID = 1
    SENT = 2


class Parcel(BaseModel, validate_assignment=True):
    status: Status = Status.NEW
    _previous: Status = PrivateAttr(Status.NEW)

    @model_validator(mode='after')
    def forward(self):
        if self.status < self._previous:
            self.__dict__['status'] = self._previous
            raise PydanticCustomError('backwards', 'Cannot go back from {old}', {'old': self._previous.name})
        self._previous = self.status
        return self


parcel = Parcel()
for status in ('1', 0, 5, Status.SENT):
    attempt(lambda: setattr(parcel, 'status', status))
    print(parcel)
