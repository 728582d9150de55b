# Cyclic input and cyclic instances.
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Node(BaseModel):
    id: int
    links: list['Node'] = []


data = {'id': 1, 'links': []}
data['links'].append(data)
attempt(lambda: Node.model_validate(data))
node = Node(id=1)
node.links.append(node)
print(node)
attempt(node.model_dump_json)
