# Root models that act as containers.
from pydantic import RootModel
class Tags(RootModel[list[str]]):
    def __iter__(self): return iter(self.root)
    def __getitem__(self, i): return self.root[i]
t = Tags.model_validate(['a', 'b'])
print(t, t[0], list(t), t.model_dump_json(), Tags.model_json_schema())
print(RootModel[dict[str, int]]({'a': '1'}), RootModel[list[int]].model_json_schema())
