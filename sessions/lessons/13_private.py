# %% [markdown]
# # Private attributes and properties
#
# A name that starts with an underscore is a *private attribute*, not a field. It is not
# validated, not taken by the constructor and not dumped.
#
# A `@property` gives others a way to read it. With `@computed_field` on top, the
# property also appears in dumps and in the repr.

# %% starter
from pydantic import BaseModel, computed_field


class Page(BaseModel):
    path: str
    _views: int = 0

    def visit(self):
        self._views += 1


page = Page(path='/home')
page.visit()
page.model_dump()

# %% [markdown] question
# Can the constructor set a private attribute?
#
# - [ ] `9`
# - [x] `0`
# - [ ] `extra_forbidden`

# %% predict
Page(path='/', _views=9)._views

# %% [markdown] answer
# `_views` is not a field, so the key counts as extra and is ignored.

# %% [markdown] task
# Add a read-only `views` that appears in `model_dump()`.

# %% [markdown] hint
# Write a property that returns `self._views`, with a return type.

# %% [markdown] hint
# Put `@computed_field` above `@property`.

# %% solution
from pydantic import BaseModel, computed_field


class Page(BaseModel):
    path: str
    _views: int = 0

    def visit(self):
        self._views += 1

    @computed_field
    @property
    def views(self) -> int:
        return self._views


page = Page(path='/home')
page.visit()
page.model_dump()

# %% checks
faq = Page(path='/faq')
faq.visit()
faq.model_dump()
#: gives {'path': '/faq', 'views': 1}
faq.views = 5
#: fails AttributeError
