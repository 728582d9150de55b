# %% [markdown]
# # Aliases and generators
#
# An *alias* is the name that a field has outside: `Field(alias='userId')`. The
# `alias_generator` option makes one for every field.
#
# Once a field has an alias, input must use it. `validate_by_name=True` accepts the
# Python name too, and `serialize_by_alias=True` makes dumps use the alias.

# %% starter
from pydantic import BaseModel, ConfigDict, Field
from pydantic.alias_generators import to_camel


class Post(BaseModel):
    user_id: int = Field(alias='userId')
    is_draft: bool = Field(False, alias='isDraft')


Post(userId=1, isDraft=True)

# %% [markdown] question
# This call uses the Python name. What is `is_draft`?
#
# - [ ] `True`
# - [x] `False`
# - [ ] `missing`

# %% predict
Post(userId=1, is_draft=True).is_draft

# %% [markdown] answer
# Only `isDraft` was looked for. `is_draft` was ignored as an extra key, and the default
# was used.

# %% [markdown] task
# Accept both spellings of each field, and dump in camelCase without being asked.

# %% [markdown] hint
# Two options do it. `alias_generator=to_camel` can also replace both `Field` calls.

# %% [markdown] hint
# `validate_by_name=True, serialize_by_alias=True`

# %% solution
from pydantic import BaseModel, ConfigDict
from pydantic.alias_generators import to_camel


class Post(BaseModel):
    model_config = ConfigDict(
        alias_generator=to_camel,
        validate_by_name=True,
        serialize_by_alias=True,
    )
    user_id: int
    is_draft: bool = False


Post(userId=1, isDraft=True)

# %% checks
Post(user_id=1, is_draft=True).is_draft
#: gives True
Post(userId=1).model_dump()
#: gives {'userId': 1, 'isDraft': False}
