# Pickling and copying models.
import copy, pickle
from datetime import date
from pydantic import BaseModel, PrivateAttr, HttpUrl, SecretStr
class M(BaseModel, extra='allow'):
    d: date
    u: HttpUrl
    s: SecretStr
    _p: list = PrivateAttr(default_factory=list)
m = M(d='2020-01-01', u='http://a.example', s='x', z=1)
m._p.append(1)
n = pickle.loads(pickle.dumps(m))
print(n, n == m, n._p, copy.deepcopy(m)._p is m._p, copy.replace(m, z=2), m.model_copy(update={'d': 1}, deep=True))
