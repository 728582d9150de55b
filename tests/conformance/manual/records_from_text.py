# Records read from CSV and TOML text.
import csv, io, tomllib
from pydantic import BaseModel, EmailStr, PositiveInt
class P(BaseModel):
    age: PositiveInt
    mail: EmailStr
print([P.model_validate(r) for r in csv.DictReader(io.StringIO('age,mail\n3,a@example.com\n'))])
print(P.model_validate(tomllib.loads('age = 3\nmail = "a@example.com"')))
