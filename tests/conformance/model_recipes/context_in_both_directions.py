# A context that steers validation and dumping.
from pydantic import BaseModel, TypeAdapter, field_serializer, field_validator


class Text(BaseModel):
    body: str
    owner: str = ''

    @field_validator('body')
    @classmethod
    def censor(cls, value, info):
        for word in (info.context or {}).get('banned', ()):
            value = value.replace(word, '***')
        return value

    @field_serializer('owner')
    def mask(self, value, info):
        return value if (info.context or {}).get('admin') else value[:1]


texts = TypeAdapter(list[Text]).validate_python([{'body': 'a bad day', 'owner': 'Ann'}], context={'banned': ['bad']})
print(texts, texts[0].model_dump(), texts[0].model_dump_json(context={'admin': True}))
