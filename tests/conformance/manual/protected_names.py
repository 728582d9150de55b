# Protected namespaces and shadowed attributes.
import re, warnings
from pydantic import BaseModel, ConfigDict
with warnings.catch_warnings(record=True) as w:
    warnings.simplefilter('always')
    class M(BaseModel):
        model_config = ConfigDict(protected_namespaces=('keep_', re.compile('^also$')))
        keep_a: int
        also: int
        json: int
    try:
        class N(BaseModel):
            model_validate: int
    except Exception as e:
        print(type(e).__name__, e)
for x in w:
    print(x.message)
