# Forward annotations resolved in several namespaces.
from pydantic import BaseModel
type Top = int
def make():
    type Local = bool
    class M(BaseModel):
        type Own = bytes
        a: 'Top'
        b: 'Local'
        c: 'Own'
        d: 'Unknown'
    return M
M = make()
print(M.__pydantic_complete__, M.model_rebuild(_types_namespace={'Unknown': float}), M(a='1', b='no', c='c', d=1))
