# IP addresses, networks and interfaces, with the reasons that bad ones are refused.
from ipaddress import IPv4Address, IPv4Interface, IPv4Network, IPv6Address, IPv6Interface, IPv6Network, ip_address, ip_interface, ip_network


def fault(cls, value):
    try:
        cls(value)
    except ValueError as error:
        return f'{type(error).__name__}: {error}'


def kinds(address):
    names = ('private', 'global', 'loopback', 'multicast', 'link_local', 'reserved', 'unspecified')
    return [name for name in names if getattr(address, 'is_' + name)]


LAN = IPv4Network('192.168.0.0/30')


def show(compute):
    try:
        print(repr(compute()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


show(lambda: [ip_address(value) for value in ('10.0.0.1', 1, 2**32, b'\x7f\0\0\1', '2001:DB8:0:0:1:0:0:1', '::', '1::', 'fe80::1%eth0', '::ffff:1.2.3.4', '1:0:2:3:4:5:6:7')])
show(lambda: [fault(IPv4Address, value) for value in ('', '1.2.3', '1.2.3.256', '1.2.3.04', '1.2.3.x', '1..2.3', '1.2.3.4/8', -1, 2**32, b'abc', None)])
show(lambda: [fault(IPv6Address, value) for value in ('1:2', '1::2::3', ':1:2:3:4:5:6:7', '1:2:3:4:5:6:7', '::g', '::12345', '1:2:3:4::5:6:7:8', '::1%', '::1.2.3')])
show(lambda: [fault(IPv4Network, value) for value in ('10.0.0.1/8', '10.0.0.0/33', '10.0.0.0/x', '1/2/3', '10.0.0.0/255.0.255.0')])
show(lambda: ip_address('nope'))
show(lambda: ip_network('10.0.0.1/8'))
show(lambda: [kinds(ip_address(text)) for text in ('8.8.8.8', '10.1.1.1', '127.0.0.1', '100.64.0.1', '224.0.0.1', '0.0.0.0', '::1', 'fe80::1', '2606:4700::1')])
show(lambda: (int(IPv4Address('1.0.0.1')), IPv4Address('1.0.0.1') + 1, IPv4Address(1).packed, IPv6Address(1).exploded, IPv4Address(1).reverse_pointer, f'{IPv4Address(1):#x}'))
show(lambda: (IPv4Address(1) < IPv4Address(2), IPv4Address(1) == IPv6Address(1), IPv4Address(1) == 1, len({IPv4Address(1), IPv4Address('0.0.0.1')})))
show(lambda: IPv4Address(1) < IPv6Address(1))
show(lambda: (LAN, list(LAN.hosts()), LAN.netmask, LAN.broadcast_address, LAN.num_addresses, LAN[-1], IPv4Address('192.168.0.2') in LAN, LAN.with_hostmask))
show(lambda: (list(LAN.subnets()), LAN.supernet(), list(LAN.address_exclude(IPv4Network('192.168.0.2'))), LAN.subnet_of(IPv4Network('192.168.0.0/16')), LAN.overlaps(IPv4Network('10.0.0.0/8'))))
show(lambda: (IPv4Network(('10.0.0.0', '255.0.0.0')), IPv4Network(5), ip_network('10.0.0.1/8', strict=False), IPv6Network('2001:db8::/32'), IPv4Network('10.0.0.0/0.0.0.255')))
show(lambda: [(it, it.ip, it.network, it.with_netmask) for it in (ip_interface('10.0.0.5/24'), IPv6Interface('::1'), IPv4Interface((1, 8)))])
