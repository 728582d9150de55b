# URLs and addresses in a model.
from typing import Annotated

from pydantic import AnyHttpUrl, AnyUrl, BaseModel, Field, IPvAnyAddress, RedisDsn, UrlConstraints


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Service(BaseModel):
    api: AnyHttpUrl
    cache: RedisDsn = Field('redis://localhost', validate_default=True)
    host: IPvAnyAddress = '0.0.0.0'
    only: Annotated[AnyUrl, UrlConstraints(allowed_schemes=['s3'], default_path='/x')] | None = None


service = Service(api='http://Exämple.com:80/a b?q=1', host='::1', only='s3://bucket')
print(service, service.api.host, service.cache.port, service.model_dump(mode='json'), service.api == str(service.api), sep='\n')
attempt(lambda: Service(api='ftp://x', host='1.2.3', only='http://x'))
