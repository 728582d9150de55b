# The methods of str, bytes and bytearray, with their errors.
def show(source):
    try:
        print(source, '->', repr(eval(source)))
    except Exception as error:
        print(source, '!!', type(error).__name__, error)


for line in r"""
'a b  c '.split(), ' a b c '.split(None, 1), ' a b c '.rsplit(None, 1), 'a,b,,c'.split(',', 2), 'a,b,c'.rsplit(',', 1), ''.split(','), ''.split()
'a\nb\r\nc\x0bd\n'.splitlines(), 'a\r\nb'.splitlines(True), 'a=b=c'.partition('='), 'abc'.rpartition('x'), ' xax '.strip(' x'), '\x1f a\u2003'.strip()
'héllo'.find('l'), 'héllo'.rfind('l', 0, -2), 'abc'.find('', 3), 'abc'.find('', 4), 'aaa'.count('aa'), 'ab'.count(''), 'abc'.startswith(('x', 'b'), 1), 'abc'.endswith('b', 0, 2)
'aaa'.replace('a', 'b', 2), 'ab'.replace('', '-'), 'héllo'[1], 'héllo'[::-2], 'héllo'[-100:2], 'abc'[5:], 'ab' * -1, 2 * 'ab'
"it's a dog-day 2nd".title(), 'ßa'.capitalize(), 'Straße'.casefold(), 'aB'.swapcase(), 'ΑΣ'.lower(), 'ß'.upper()
'a'.center(4, '*'), 'ab'.center(5), 'a'.ljust(3), '-1'.zfill(4), 'a\tb'.expandtabs(4), 'abc'.translate(str.maketrans('ab', 'xy', 'c')), 'a'.translate({97: 'zz'})
[[getattr(s, 'is' + m)() for m in 'alpha alnum digit decimal numeric space lower upper title identifier printable'.split()] for s in ['', 'Ab', '²', '½', '_1', 'a1', '\n', '日本']]
repr("it's"), repr('"\''), repr('\x00\x7f\xa0é\u200b😀'), ascii('é😀'), repr(b"'\x80\t")
'a'.split('')
'a'.split(1)
'a'.index('b')
'a'.find(1)
'a'.startswith(1)
'a'.replace(1, 2)
','.join([1])
','.join(1)
1 in 'a'
'a'[1]
'a'['x']
'a' + 1
'a' * 1.5
'a'.upper(1)
str.upper(1)
'a'.strip(1)
'a' < 1
'a'.center(3, 'ab')
'é'.encode('latin-1'), 'é€'.encode('ascii', 'backslashreplace'), 'é'.encode('utf-16'), '€'.encode('cp1252'), b'\xff\xfea\x00'.decode('utf-16'), b'a\xff'.decode(errors='replace'), str(b'a', 'ascii'), str(b'a')
'aé€'.encode('ascii')
'é'.encode('ascii')
b'a\xff'.decode()
b'\xe2\x82'.decode()
b'\xe2('.decode()
b'\x80'.decode('ascii')
'a'.encode('nope')
b'a \xe9'.upper(), b'a,b'.split(b','), b'-'.join([b'a', bytearray(b'b')]), b'abc'[1], b'abc'[1:], 98 in b'abc', b'abc'.find(b'c'), b'\xa0 a'.strip(), b'ab\x01'.hex(':', 2), bytes.fromhex('61 62'), bytes(2), bytes([1]), b'a' == bytearray(b'a')
bytes('a')
bytes([256])
bytes(1.5)
b'a' + 'a'
b'a'.split('a')
b'a'[1]
bytes.fromhex('6')
b'a'.index(b'b')
hash(bytearray())
b'abc'.translate(bytes.maketrans(b'a', b'x'), b'c'), [(b.insert(-1, 99), b.remove(97), b) for b in [bytearray(b'ab')]]
bytearray().remove(1)
bytearray(b'ab') + b'c', bytearray(b'ab').upper(), bytearray(2), list(bytearray('é', 'utf-8'))
""".strip().splitlines():
    show(line)
