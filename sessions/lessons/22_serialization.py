# %% [markdown]
# # Dumps and JSON Schema
#
# `model_dump()` gives Python objects. `model_dump_json()` gives JSON text.
# `Field(exclude=True)` keeps a field out of both, and `@field_serializer` changes how
# one is written.
#
# `model_json_schema()` describes the model to other tools, with your constraints and
# descriptions.

# %% starter
from datetime import date

from pydantic import BaseModel, Field


class Member(BaseModel):
    joined: date
    token: str


ada = Member(joined='2030-01-02', token='abc')
ada.model_dump_json()

# %% [markdown] question
# What is `joined` in a plain dump?
#
# - [ ] `'2030-01-02'`
# - [x] `datetime.date(2030, 1, 2)`

# %% predict
ada.model_dump()['joined']

# %% [markdown] answer
# `model_dump()` keeps Python objects. `model_dump(mode='json')` gives values that JSON
# can hold.

# %% [markdown] task
# Keep `token` out of every dump, and give `joined` the description `First day` in the
# JSON Schema.

# %% [markdown] hint
# Both are arguments of `Field`.

# %% [markdown] hint
# `Field(exclude=True)` and `Field(description='First day')`

# %% solution
from datetime import date

from pydantic import BaseModel, Field


class Member(BaseModel):
    joined: date = Field(description='First day')
    token: str = Field(exclude=True)


ada = Member(joined='2030-01-02', token='abc')
ada.model_dump_json()

# %% checks
bo = Member(joined='2030-01-02', token='abc')
bo.model_dump_json()
#: gives '{"joined":"2030-01-02"}'
bo.token
#: gives 'abc'
Member.model_json_schema()['properties']['joined'].get('description')
#: gives 'First day'
