# Paths as text, in both flavours.
import copy
import pickle
from pathlib import Path, PosixPath, PurePath, PurePosixPath, PureWindowsPath

ARCHIVE = Path('/srv//data/./logs.tar.gz')


def show(compute):
    try:
        print(repr(compute()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


show(lambda: (ARCHIVE, str(ARCHIVE), ARCHIVE.parts, ARCHIVE.name, ARCHIVE.stem, ARCHIVE.suffix, ARCHIVE.suffixes, ARCHIVE.parent, list(ARCHIVE.parents), ARCHIVE.anchor))
show(lambda: (Path(), Path(''), Path('a/'), Path('//a'), Path('///a'), Path('a', '/b', 'c'), 'x' / Path('y') / '..', PurePath('a'), Path('.hidden').suffix, Path('a.').suffix))
show(lambda: (Path, type(ARCHIVE), PurePath, isinstance(ARCHIVE, PurePosixPath), ARCHIVE.parents, copy.deepcopy(ARCHIVE), bytes(ARCHIVE)))
show(lambda: pickle.loads(pickle.dumps(ARCHIVE)))
show(lambda: Path(5))
show(lambda: Path(b'a'))
show(lambda: Path('a') / 5)
show(lambda: (ARCHIVE.with_name('b'), ARCHIVE.with_suffix('.zip'), ARCHIVE.with_suffix(''), ARCHIVE.with_stem('c'), ARCHIVE.as_uri(), Path('/a b').as_uri()))
show(lambda: ARCHIVE.with_suffix('zip'))
show(lambda: Path('/').with_name('a'))
show(lambda: (ARCHIVE.relative_to('/srv'), ARCHIVE.relative_to('/srv/www', walk_up=True), ARCHIVE.is_relative_to('/etc'), ARCHIVE.is_absolute()))
show(lambda: ARCHIVE.relative_to('etc'))
show(lambda: [ARCHIVE.match(pattern) for pattern in ('*.gz', 'data/*', '/*.gz', '*.[!g]z', 'l?gs.*', '*.GZ')])
show(lambda: [ARCHIVE.full_match(pattern) for pattern in ('/**/*.gz', '/srv/*', '/srv/**')])
show(lambda: (Path('a') == PurePosixPath('a'), Path('a') == 'a', Path('a/b') < Path('a.b'), len({Path('a'), PosixPath('./a')})))
show(lambda: [(path, path.drive, path.parts, str(path), path.is_absolute()) for path in map(PureWindowsPath, ('C:/Users/x', r'\\host\share\f', 'c:rel', '/top'))])
show(lambda: (PureWindowsPath('C:/a') == PureWindowsPath('c:\\A'), PureWindowsPath('c:/a', '/b'), PureWindowsPath('c:/a', 'd:b')))
