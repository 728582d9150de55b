# Many fields, deep nesting and long chains of subclasses.
from pydantic import BaseModel, create_model


Wide = create_model('Wide', **{f'f{n}': (int, n) for n in range(300)})
print(len(Wide().model_dump_json()), Wide(f299='1').f299)
model, data = create_model('Leaf', v=int), {'v': '1'}
for depth in range(25):
    model, data = create_model(f'N{depth}', child=model), {'child': data}


print(str(model(**data)).count('child'), len(model.model_json_schema()['$defs']))
model = BaseModel
for depth in range(40):
    model = create_model(f'S{depth}', __base__=model, **{f'g{depth}': (int, depth)})


print(sum(dict(model()).values()))
