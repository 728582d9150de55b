# IP and path fields in containers and JSON.
from ipaddress import IPv4Address, IPv4Network, IPv6Address, IPv6Interface
from pathlib import Path
from typing import Dict, List, Union
from pydantic import BaseModel, IPvAnyAddress, IPvAnyInterface, IPvAnyNetwork


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Net(BaseModel):
    hosts: List[IPvAnyAddress] = []
    nets: List[IPvAnyNetwork] = []
    port: IPvAnyInterface = None
    either: Union[IPv4Address, IPv6Address] = None
    six: IPv6Interface = None
    root: Path = Path('/srv')
    gateway: IPv4Network = IPv4Network('10.0.0.0/8')


net = Net(
    hosts=['1.2.3.4', 2**32, b'\x01\x02\x03\x04', IPv6Address(1)],
    nets=[('10.0.0.0', 8), '::/64'],
    port='10.1.1.1/24',
    either='::2',
    six='::1/127',
)
print(net, net.json(), Net.schema(), sep='\n')
attempt(lambda: Net(hosts=[-1, '1.2.3', []], nets=['10.0.0.1/8'], port=None, either='z', root=b'/x'))
