# Modules made through importlib.util.
import importlib.util, sys
spec = importlib.util.spec_from_loader('made', loader=None)
m = importlib.util.module_from_spec(spec)
sys.modules['made'] = m
exec('from pydantic import BaseModel\nclass M(BaseModel):\n    a: "int"', m.__dict__)
print(m.M(a='1'), m.M, importlib.util.find_spec('numpy') is None, importlib.util.find_spec('pydantic') is None)
