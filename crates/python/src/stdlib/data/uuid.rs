//! `uuid`. Random bits and the time come from the run.

use md5::Md5;
use modelpad_value::scalars::{TimeDelta, UUID, Uuid};
use modelpad_value::{Args, Export, ModuleDef, Result, Value, run};
use sha1::{Digest, Sha1};

/// The 100-nanosecond ticks from the start of the Gregorian calendar to 1970.
const TICKS_BEFORE_EPOCH: i128 = 0x01B2_1DD2_1381_4000;

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "uuid",
    &[
        Export::class("UUID", &UUID),
        Export::function("uuid1", uuid1),
        Export::function("uuid3", |args| named::<Md5>(args, "uuid3", 3)),
        Export::function("uuid4", uuid4),
        Export::function("uuid5", |args| named::<Sha1>(args, "uuid5", 5)),
        Export::value("NAMESPACE_DNS", || {
            Ok(Uuid(uuid::Uuid::NAMESPACE_DNS).into())
        }),
        Export::value("NAMESPACE_URL", || {
            Ok(Uuid(uuid::Uuid::NAMESPACE_URL).into())
        }),
        Export::value("NAMESPACE_OID", || {
            Ok(Uuid(uuid::Uuid::NAMESPACE_OID).into())
        }),
        Export::value("NAMESPACE_X500", || {
            Ok(Uuid(uuid::Uuid::NAMESPACE_X500).into())
        }),
        Export::value("RESERVED_NCS", || {
            Ok("reserved for NCS compatibility".into())
        }),
        Export::value("RFC_4122", || Ok("specified in RFC 4122".into())),
        Export::value("RESERVED_MICROSOFT", || {
            Ok("reserved for Microsoft compatibility".into())
        }),
        Export::value("RESERVED_FUTURE", || {
            Ok("reserved for future definition".into())
        }),
        Export::value("SafeUUID", safe_uuid),
        Export::unsupported("getnode"),
    ],
);

fn random_bits() -> u128 {
    let mut bytes = [0; 16];
    run::host().fill_random(&mut bytes);
    u128::from_be_bytes(bytes)
}

fn versioned(bits: u128, version: u8) -> Value {
    Uuid(uuid::Uuid::from_u128(bits))
        .with_version(version)
        .into()
}

fn uuid4(args: Args) -> Result<Value> {
    let ([], []) = args.bind("uuid4", [], [])?;
    Ok(versioned(random_bits(), 4))
}

fn uuid1(args: Args) -> Result<Value> {
    let ([], [node, clock_seq]) = args.bind("uuid1", [], ["node", "clock_seq"])?;
    let bits = |argument: Option<&Value>, width: u32| -> Result<u128> {
        let given = argument
            .and_then(Value::non_none)
            .map(Value::to_i64)
            .transpose()?;
        Ok(given.map_or_else(random_bits, |given| given as u128) & ((1 << width) - 1))
    };
    let ticks = (TimeDelta::since_epoch().total_microseconds() * 10 + TICKS_BEFORE_EPOCH) as u128;
    let time = (ticks & 0xffff_ffff) << 32 | (ticks >> 32 & 0xffff) << 16 | ticks >> 48;
    Ok(versioned(
        time << 64 | bits(clock_seq, 14)? << 48 | bits(node, 48)?,
        1,
    ))
}

fn named<D: Digest>(args: Args, function: &str, version: u8) -> Result<Value> {
    let ([namespace, name], []) = args.bind(function, ["namespace", "name"], [])?;
    let mut hasher = D::new();
    hasher.update(&*namespace.attr("bytes")?.expect_bytes()?);
    match name.as_str() {
        Some(text) => hasher.update(text.as_bytes()),
        None => hasher.update(&*name.expect_bytes()?),
    }
    let bits = hasher
        .finalize()
        .iter()
        .take(16)
        .fold(0, |bits, &byte| bits << 8 | u128::from(byte));
    Ok(versioned(bits, version))
}

fn safe_uuid() -> Result<Value> {
    let members = modelpad_value::Dict::from_names([
        ("safe", Some(0)),
        ("unsafe", Some(-1)),
        ("unknown", None),
    ]);
    let module = [("module".into(), "uuid".into())];
    run::import("enum", "Enum")?.call(Args::new(&["SafeUUID".into(), members.into()], &module))
}
