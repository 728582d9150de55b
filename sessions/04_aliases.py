# /// script
# dependencies = ["pydantic>=2"]
#
# [tool.modelpad]
# format = 1
# clock = "2026-12-20T02:07:07Z"
# seed = 1853711542
# ///
# %% [markdown]
# # Aliases
#
# Once a field has an alias, its own name is just an unknown key.
# %%
from pydantic import BaseModel, ConfigDict
from pydantic.alias_generators import to_camel


class Profile(BaseModel):
    model_config = ConfigDict(alias_generator=to_camel)
    display_name: str
    is_public: bool = False


Profile(displayName='Ada', is_public=True)
#> Profile(display_name='Ada', is_public=False)

# %% [markdown]
# Forbidding extras turns the silent loss into an error.
# %%
#: set Profile extra='forbid'
#> `Profile(displayName='Ada', is_public=True)` now fails with extra_forbidden

# %% [markdown]
# Accepting names as well as aliases mends it.
# %%
#: set Profile validate_by_name=True
#> `Profile(displayName='Ada', is_public=True)` now passes
Profile(display_name='Ada').model_dump(by_alias=True)
#> {'displayName': 'Ada', 'isPublic': False}
