# Subclass instances dumped by annotation, as any, and polymorphically.
from pydantic import BaseModel, SerializeAsAny, model_serializer


class User(BaseModel):
    name: str


class Login(User):
    password: str

    @model_serializer(mode='wrap')
    def tagged(self, handler, info):
        return {**handler(self), 'mode': info.mode, 'context': info.context}


class Team(BaseModel):
    lead: User
    anyone: SerializeAsAny[User]
    rest: list[User | int]


login = Login(name='n', password='p')
team = Team(lead=login, anyone=login, rest=[login, 1])
for options in ({}, {'serialize_as_any': True}, {'polymorphic_serialization': True, 'context': 1}):
    print(team.model_dump(**options), team.model_dump_json(**options))
