# Frozen models in sets, with ordering and string formatting.
from pydantic import BaseModel, create_model


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


from functools import total_ordering


@total_ordering
class Version(BaseModel, frozen=True):
    parts: tuple[int, ...]

    def __lt__(self, other):
        return self.parts < other.parts

    def __str__(self):
        return '.'.join(map(str, self.parts))


class Holder(BaseModel):
    versions: set[Version]


holder = Holder(versions=[{'parts': [1, 2]}, {'parts': ['1', 2]}, {'parts': [0]}])
print([str(v) for v in sorted(holder.versions)], Version(parts=[1]) >= Version(parts=[1]), f'{max(holder.versions)}')
attempt(lambda: hash(create_model('M', a=list, __config__={'frozen': True})(a=[])))
attempt(lambda: Holder(versions=[]) < Holder(versions=[]))
attempt(lambda: format(Holder(versions=[]), '>20'))
