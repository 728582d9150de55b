//! `hashlib`: MD5, SHA-1 and SHA-2.

use std::cell::RefCell;

use md5::Md5;
use modelpad_value::{
    Args, Bytes, Class, ClassDef, Export, Member, ModuleDef, Object, Result, Value, run,
    type_error, unsupported,
};
use sha1::Sha1;
use sha2::{Digest, Sha224, Sha256, Sha384, Sha512};

/// Hashing this many bytes counts as one step of the run.
const BYTES_PER_STEP: usize = 16;

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "hashlib",
    &[
        Export::function("md5", |args| start("md5", args)),
        Export::function("sha1", |args| start("sha1", args)),
        Export::function("sha224", |args| start("sha224", args)),
        Export::function("sha256", |args| start("sha256", args)),
        Export::function("sha384", |args| start("sha384", args)),
        Export::function("sha512", |args| start("sha512", args)),
        Export::function("new", |args| {
            let (name, rest) = args
                .split_first()
                .ok_or_else(|| type_error("new() missing required argument 'name' (pos 1)"))?;
            start(&name.expect_str()?.to_lowercase(), rest)
        }),
        Export::unsupported("blake2b"),
        Export::unsupported("blake2s"),
        Export::unsupported("pbkdf2_hmac"),
        Export::unsupported("scrypt"),
        Export::unsupported("sha3_256"),
        Export::unsupported("sha3_512"),
    ],
);

static HASH: ClassDef = ClassDef::new("_hashlib", "HASH").sealed().members(&[
    Member::getter("name", |this| Ok(of(this)?.algorithm.name.into())),
    Member::getter("block_size", |this| {
        Ok(of(this)?.algorithm.block_size.into())
    }),
    Member::getter("digest_size", |this| {
        Ok((of(this)?.algorithm.digest)(&[]).len().into())
    }),
    Member::unary("update", |this, data| {
        of(this)?.update(data).map(|()| Value::None)
    }),
    Member::nullary("digest", |this| Ok(Bytes::from(of(this)?.digest()?).into())),
    Member::nullary("hexdigest", |this| {
        Ok(hex::encode(of(this)?.digest()?).into())
    }),
    Member::nullary("copy", |this| Ok(Value::object(of(this)?.clone()))),
]);

struct Algorithm {
    name: &'static str,
    block_size: usize,
    digest: fn(&[u8]) -> Vec<u8>,
}

const fn algorithm<D: Digest>(name: &'static str, block_size: usize) -> Algorithm {
    Algorithm {
        name,
        block_size,
        digest: |data| D::digest(data).to_vec(),
    }
}

static ALGORITHMS: [Algorithm; 6] = [
    algorithm::<Md5>("md5", 64),
    algorithm::<Sha1>("sha1", 64),
    algorithm::<Sha224>("sha224", 64),
    algorithm::<Sha256>("sha256", 64),
    algorithm::<Sha384>("sha384", 128),
    algorithm::<Sha512>("sha512", 128),
];

#[derive(Clone)]
struct Hash {
    algorithm: &'static Algorithm,
    data: RefCell<Vec<u8>>,
}

impl Hash {
    fn update(&self, data: &Value) -> Result<()> {
        let data = data.as_bytes_like().ok_or_else(|| match data.as_str() {
            Some(_) => type_error("Strings must be encoded before hashing"),
            None => type_error("object supporting the buffer API required"),
        })?;
        run::reserve(data.len(), 1)?;
        self.data.borrow_mut().extend_from_slice(&data);
        Ok(())
    }

    fn digest(&self) -> Result<Vec<u8>> {
        let data = self.data.borrow();
        run::charge((data.len() / BYTES_PER_STEP) as u64)?;
        Ok((self.algorithm.digest)(&data))
    }
}

impl Object for Hash {
    fn class(&self) -> Class {
        HASH.class()
    }
}

fn of(this: &Value) -> Result<&Hash> {
    this.expect()
}

fn start(name: &str, args: Args) -> Result<Value> {
    // `usedforsecurity` lifts the bans of a FIPS build, and this is not one.
    let ([], [data], [_]) = args.bind_all(name, [], ["string"], ["usedforsecurity"])?;
    let algorithm = ALGORITHMS.iter().find(|algorithm| algorithm.name == name);
    let hash = Hash {
        algorithm: algorithm.ok_or_else(|| unsupported(format!("the hash `{name}`")))?,
        data: RefCell::default(),
    };
    data.map_or(Ok(()), |data| hash.update(data))?;
    Ok(Value::object(hash))
}
