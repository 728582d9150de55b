# %% [markdown]
# # Inheritance and nesting
#
# Config flows down through *inheritance*: a subclass starts with its parent's options
# and may override them. The Config pane names the class that set each one.
#
# It does not flow into *nested* models. A field whose type is a model is validated by
# that model's own rules.

# %% starter
from pydantic import BaseModel


class Base(BaseModel, extra='forbid'):
    pass


class Address(BaseModel):
    city: str


class Person(Base):
    home: Address


Person(home={'city': 'Oslo'}, age=3)

# %% [markdown] question
# `Person` forbids extras. What about one in the address?
#
# - [x] `Address(city='Oslo')`
# - [ ] `Address(city='Oslo', zip=1)`
# - [ ] `extra_forbidden`

# %% predict
Person(home={'city': 'Oslo', 'zip': 1}).home

# %% [markdown] answer
# `Address` has its own config, and ignores extras. The option stops at its edge.

# %% [markdown] task
# Refuse extras in an address too, without writing the option a second time.

# %% [markdown] hint
# `Person` does not set the option either. Where does it get it?

# %% [markdown] hint
# `class Address(Base):`

# %% solution
from pydantic import BaseModel


class Base(BaseModel, extra='forbid'):
    pass


class Address(Base):
    city: str


class Person(Base):
    home: Address


Person(home={'city': 'Oslo'})

# %% checks
Person(home={'city': 'Oslo', 'zip': 1})
#: fails extra_forbidden
Person(home={'city': 'Oslo'})
#: passes
