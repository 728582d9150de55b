# %% [markdown]
# # Comparing with the old value
#
# A field validator that takes `info` can read `info.data`. On assignment that holds
# every *other* field, and not the one being assigned.
#
# So a validator cannot see the value that is being replaced. `__setattr__` can: it runs
# first, and can look again after Pydantic has converted the new value.

# %% starter
from pydantic import BaseModel, field_validator


class Car(BaseModel, validate_assignment=True):
    km: int

    @field_validator('km')
    @classmethod
    def forward(cls, km, info):
        if km < info.data.get('km', 0):
            raise ValueError('km only goes up')
        return km


car = Car(km=100)

# %% [markdown] question
# Does the validator stop this?
#
# - [x] `40`
# - [ ] `value_error`
# - [ ] `KeyError`

# %% predict
car.km = 40

# %% [markdown] answer
# `km` is left out of `info.data` while it is being assigned, so the validator compared
# with 0.

# %% [markdown] task
# Refuse to wind `km` back, with a `ValueError`, and keep the old value. Text such as
# `'250'` must still be accepted.

# %% [markdown] hint
# Replace the validator with `__setattr__`. Read `self.km` before calling
# `super().__setattr__`, and again after.

# %% [markdown] hint
# If the new value is smaller, put the old one back with `super().__setattr__('km',
# old)`, then raise.

# %% solution
from pydantic import BaseModel


class Car(BaseModel, validate_assignment=True):
    km: int

    def __setattr__(self, name, value):
        old = self.km
        super().__setattr__(name, value)
        if self.km < old:
            super().__setattr__('km', old)
            raise ValueError('km only goes up')


car = Car(km=100)

# %% checks
van = Car(km=100)
van.km = '250'
#: gives 250
van.km = '90'
#: fails ValueError
van.km
#: gives 250
