# A root model that acts as a list of models.
from collections import Counter

from pydantic import BaseModel, RootModel, field_validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Pet(BaseModel):
    name: str


class Pets(RootModel[list[Pet]]):
    def __getitem__(self, index):
        return self.root[index]

    def __len__(self):
        return len(self.root)

    def __iter__(self):
        return iter(self.root)

    @field_validator('root')
    @classmethod
    def unique(cls, pets):
        counts = Counter(pet.name for pet in pets)
        assert max(counts.values(), default=1) == 1, counts.most_common(1)
        return pets


pets = Pets.model_validate_json('[{"name": "a"}, {"name": "b"}]')
print(pets[1], len(pets), [pet.name for pet in pets], pets.model_dump(exclude={0}), bool(Pets([])))
attempt(lambda: Pets([{'name': 'a'}] * 2))
