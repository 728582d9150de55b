# IP addresses, networks and interfaces from many inputs.
import ipaddress as ip
from pydantic import IPvAnyAddress, IPvAnyInterface, IPvAnyNetwork, TypeAdapter
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
for t in IPvAnyAddress, IPvAnyInterface, IPvAnyNetwork, ip.IPv4Network, ip.IPv6Address:
    for v in b'\x01\x02\x03\x04', 2 ** 40, ('10.0.0.0', 8), ('::', 64), '1.2.3.4/33', -1, ip.IPv4Address('1.1.1.1'), 'fe80::1%eth0':
        show(lambda: TypeAdapter(t).validate_python(v))
show(lambda: TypeAdapter(ip.IPv4Address).validate_python('1.1.1.1', strict=True))
show(lambda: TypeAdapter(ip.IPv4Address).dump_json(1, warnings='error'))
print(IPvAnyAddress('::1'))
