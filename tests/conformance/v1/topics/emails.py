# EmailStr, NameEmail and validate_email.
from pydantic import BaseModel, EmailStr, NameEmail, validate_email


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Contact(BaseModel):
    address: EmailStr
    named: NameEmail = None


for text in (
    'Ada@Example.COM',
    ' a.b@example.org ',
    'Ada L <ada@example.com>',
    'ada',
    'a@b',
    'a@@b.com',
    'é@münchen.de',
    '<a@example.com>',
    3,
):
    attempt(lambda: Contact(address=text, named=text))
contact = Contact(address='a@example.com', named='Ada <a@example.com>')
print(
    contact.json(),
    str(contact.named),
    contact.named == NameEmail('Ada', 'a@example.com'),
    validate_email('b@example.com'),
    Contact.schema(),
    type(contact.address),
)
