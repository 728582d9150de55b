# Construction, equality, copying and errors of root models.
import copy
from typing import Generic, TypeVar

from pydantic import RootModel, create_model


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Tags(RootModel):
    root: list[str] = ['none']

    def __iter__(self):
        return iter(self.root)


Scores = RootModel[dict[str, int]]
print(Tags(), list(Tags(['a'])), Tags().model_fields_set, Tags(root=[]).model_fields_set, repr(Scores(a='1')))
print(RootModel[int](1) == RootModel[int](1), RootModel[int](1) == RootModel[float](1), RootModel(1), Tags().model_extra)
tags = Tags(['a'])
print(copy.copy(tags).root is tags.root, Tags.model_construct(3), dict(RootModel[int](2)))
attempt(lambda: Scores({}, a=1))
attempt(Scores)
attempt(lambda: setattr(tags, 'other', 1))
attempt(lambda: create_model('Bad', __base__=RootModel, other=int))
attempt(lambda: create_model('Bad', __base__=RootModel, __config__={'extra': 'allow'}))
attempt(lambda: create_model('Bad', __root__=int))
T = TypeVar('T')
attempt(lambda: create_model('Bad', __base__=(RootModel, Generic[T])))
