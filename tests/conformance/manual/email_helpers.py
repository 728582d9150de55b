# validate_email and NameEmail.
from pydantic import NameEmail, validate_email, TypeAdapter, EmailStr
from pydantic.networks import MAX_EMAIL_LENGTH, import_email_validator
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
for v in 'A B <a@Example.com>', '"x, y" <a@example.com>', 'a@b', 'a b@example.com', '@example.com', 'a' * 3000, ' é@example.com ', 'a@@example.com', 'a@example.com\n':
    show(lambda: validate_email(v))
print(NameEmail('a@b', 'a@example.com'), TypeAdapter(NameEmail).json_schema(), MAX_EMAIL_LENGTH, import_email_validator())
