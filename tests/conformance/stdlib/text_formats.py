# URLs, CSV, TOML, templates and the calendar.
import calendar
import csv
import string
import tomllib
from urllib.parse import parse_qs, quote, quote_plus, unquote, urlencode, urljoin, urlparse, urlsplit

URL = urlparse('HTTPS://me:pw@Example.org:8443/a/b;v=1?x=1&x=2&y=#top')


class Lines(list):
    write = list.append


def written(rows, **options):
    csv.writer(lines := Lines(), **options).writerows(rows)
    return lines


def show(compute):
    try:
        print(repr(compute()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


show(lambda: (URL, URL.hostname, URL.port, URL.username, URL.password, URL.geturl(), parse_qs(URL.query), urlsplit('mailto:a@b'), urlsplit('example.org/a')))
show(lambda: (urlsplit('http://[::1]:80/').hostname, urlsplit('file:///a').geturl(), URL._replace(query='').geturl()))
show(lambda: urlsplit('http://a:b/').port)
show(lambda: (quote('a b/é'), quote_plus('a b/&'), unquote('a%20%C3%A9%zz'), urlencode({'a': [1, 2], 'b': 'x y'}, doseq=True)))
show(lambda: [urljoin('http://h/a/b?q', url) for url in ('c', '../../c', '/c', '?r', '#f', '//g/x', '.', 'ftp://f')])
show(lambda: list(csv.reader(['a,"b,""c""",\n', '\n', '"two\n', 'lines",x\r\n'])))
show(lambda: list(csv.DictReader(['a;b', '1', '', '1;2;3'], delimiter=';')))
show(lambda: (written([[1, 'a,b', None, 'q"'], ['']]), written([[1, 'a']], quoting=csv.QUOTE_NONNUMERIC, lineterminator='\n')))
show(lambda: tomllib.loads('a = 1\nb.c = [1.5, "x", {d = true}]\n[t]\nwhen = 2020-01-02T03:04:05+01:00\nday = 2020-01-02\n[[rows]]\nat = 07:30:00'))
show(lambda: (string.Template('$a ${b}c $$').substitute({'a': 1}, b=2), string.Template('$a $').safe_substitute(), string.capwords('a b'), string.printable))
show(lambda: string.Template('$a').substitute())
show(lambda: string.Template('a $').substitute())
show(lambda: (calendar.monthrange(2024, 2), calendar.isleap(1900), calendar.month_name[3], calendar.day_abbr[0], calendar.monthcalendar(2021, 2), calendar.timegm((1970, 1, 2, 0, 0, 0))))
show(lambda: calendar.monthrange(2024, 13))
