# Pydantic's own types as fields, and their FieldInfo.
from pydantic import AnyUrl, AwareDatetime, Base64Str, BaseModel, EmailStr, ImportString, Json, NameEmail, SecretBytes, StrictInt, UUID4, conint, conlist, constr


class Profile(BaseModel):
    a: conint(gt=0, multiple_of=2)
    b: constr(strip_whitespace=True, to_upper=True)
    c: EmailStr
    d: Json[list[int]]
    e: Base64Str
    f: SecretBytes
    g: ImportString
    h: AwareDatetime
    i: conlist(StrictInt, min_length=1)
    j: UUID4 | None = None
    k: AnyUrl = AnyUrl('s://h')
    m: NameEmail = None


profile = Profile(a=2, b=' x', c='A@Example.com', d='[1]', e='YQ==', f='s', g='math.pi', h=0, i=[1], m='N <n@example.com>')
print(profile, profile.model_dump_json(round_trip=True), sep='\n')
for name, field in Profile.model_fields.items():
    print(name, field)
