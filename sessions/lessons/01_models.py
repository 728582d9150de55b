# %% [markdown]
# # Why a model beats __init__
#
# A type hint on an ordinary class is only a comment. Python stores whatever it is
# given, and the fault shows up later, far from its cause.
#
# A class that inherits from `BaseModel` turns each hint into a check. You also get
# `__init__`, a readable repr and `==` without writing them.

# %% starter
class Ticket:
    def __init__(self, seat: int, name: str):
        self.seat = seat
        self.name = name


ticket = Ticket(seat='12', name='Ada')
ticket.seat

# %% [markdown] question
# A form sent the seat as text. What is twice the seat?
#
# - [ ] `24`
# - [x] `'1212'`
# - [ ] `TypeError`

# %% predict
Ticket(seat='12', name='Ada').seat * 2

# %% [markdown] answer
# Nothing looked at the hint, so `seat` is still a string, and doubling a string repeats
# it.

# %% [markdown] task
# Make `Ticket` a Pydantic model with the same two fields.

# %% [markdown] hint
# Import `BaseModel` from `pydantic` and inherit from it.

# %% [markdown] hint
# Delete `__init__`. Write each field in the class body as `name: type`.

# %% solution
from pydantic import BaseModel


class Ticket(BaseModel):
    seat: int
    name: str


ticket = Ticket(seat='12', name='Ada')
ticket.seat

# %% checks
Ticket(seat='12', name='Ada').seat
#: gives 12
Ticket(seat='aisle', name='Ada')
#: fails int_parsing
Ticket(seat=1)
#: fails missing
