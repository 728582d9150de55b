# Base64 and its relatives, and message digests.
import base64
import binascii
import hashlib
import secrets
import unicodedata


def show(compute):
    try:
        print(repr(compute()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


show(lambda: (base64.b64encode(b'\xfb\xff hi'), base64.urlsafe_b64encode(b'\xfb\xff'), base64.encodebytes(b'x' * 60), base64.b32encode(b'hi!'), base64.b16encode(b'\xab')))
show(lambda: [base64.b64decode(text) for text in ('aGk=', b'a G\nk=', 'aGk=tail', '', '====', 'aQ=x=')])
show(lambda: (base64.urlsafe_b64decode('-_8='), base64.b32decode('NBUSC==='), base64.b16decode('ab', True), base64.decodebytes(b'aGk=\n')))
show(lambda: base64.b64decode('aGk'))
show(lambda: base64.b64decode('aGkxa'))
show(lambda: base64.b64decode('é'))
show(lambda: base64.b64decode(5))
show(lambda: base64.b64decode('a!Gk=', validate=True))
show(lambda: base64.b64decode('aGk=a', validate=True))
show(lambda: base64.b64encode('text'))
show(lambda: (binascii.hexlify(b'\x01\xff'), binascii.unhexlify('01Ff'), binascii.b2a_base64(b'a'), binascii.Error))
show(lambda: binascii.unhexlify('abc'))
show(lambda: binascii.unhexlify('zz'))
show(lambda: (hashlib.md5(b'a').hexdigest(), hashlib.sha1().hexdigest(), hashlib.new('sha256', b'a').digest(), hashlib.sha512().digest_size))
show(lambda: hashlib.sha256('text'))
show(lambda: (len(secrets.token_hex(4)), len(secrets.token_urlsafe(16)), secrets.compare_digest('a', 'a'), secrets.choice([7]), secrets.randbelow(1)))
show(lambda: (unicodedata.normalize('NFKD', 'é²'), unicodedata.category('é'), unicodedata.name('é'), unicodedata.lookup('SNOWMAN'), unicodedata.combining('\u0301')))
