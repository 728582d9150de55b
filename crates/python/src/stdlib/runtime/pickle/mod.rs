//! `pickle`, in protocols 2 to 5. A pickle can name only what a script could import itself.

mod dump;
mod load;
mod opcode;

use modelpad_value::exception::EXCEPTION;
use modelpad_value::{Args, ClassDef, Export, ModuleDef, Result, Value, unsupported, value_error};

use crate::import;

const OLDEST_PROTOCOL: u8 = 2;
const DEFAULT_PROTOCOL: u8 = 4;
const HIGHEST_PROTOCOL: u8 = 5;

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "pickle",
    &[
        Export::function("dumps", |args| {
            let ([object], [protocol]) = args.bind("dumps", ["obj"], ["protocol"])?;
            dumps(object, protocol)
        }),
        Export::function("dump", |args| {
            let ([object, file], [protocol]) = args.bind("dump", ["obj", "file"], ["protocol"])?;
            file.call_method("write", &[dumps(object, protocol)?])
                .map(|_| Value::None)
        }),
        Export::function("loads", |args| {
            let ([data], []) = args.bind("loads", ["data"], [])?;
            Ok(load::load(&data.expect_bytes()?)?.0)
        }),
        Export::function("load", load_from_file),
        Export::value("DEFAULT_PROTOCOL", || Ok(DEFAULT_PROTOCOL.into())),
        Export::value("HIGHEST_PROTOCOL", || Ok(HIGHEST_PROTOCOL.into())),
        Export::class("PickleError", &PICKLE_ERROR),
        Export::class("PicklingError", &PICKLING_ERROR),
        Export::class("UnpicklingError", &UNPICKLING_ERROR),
        Export::unsupported("Pickler"),
        Export::unsupported("Unpickler"),
    ],
);

static PICKLE_ERROR: ClassDef = ClassDef::new("_pickle", "PickleError").bases(&[&EXCEPTION]);
static PICKLING_ERROR: ClassDef = ClassDef::new("_pickle", "PicklingError").bases(&[&PICKLE_ERROR]);
static UNPICKLING_ERROR: ClassDef =
    ClassDef::new("_pickle", "UnpicklingError").bases(&[&PICKLE_ERROR]);

fn dumps(object: &Value, protocol: Option<&Value>) -> Result<Value> {
    let protocol = match protocol
        .and_then(Value::non_none)
        .map(Value::to_i64)
        .transpose()?
    {
        None => DEFAULT_PROTOCOL,
        Some(..0) => HIGHEST_PROTOCOL,
        Some(old) if old < OLDEST_PROTOCOL.into() => {
            return Err(unsupported("pickle protocols 0 and 1"));
        }
        Some(known) if known <= HIGHEST_PROTOCOL.into() => known as u8,
        Some(_) => {
            return Err(value_error(format!(
                "pickle protocol must be <= {HIGHEST_PROTOCOL}"
            )));
        }
    };
    Ok(Value::Bytes(dump::dump(object, protocol)?.into()))
}

fn load_from_file(args: Args) -> Result<Value> {
    const FROM_HERE: i64 = 1;
    let ([file], []) = args.bind("load", ["file"], [])?;
    let (object, unread) = load::load(&file.call_method("read", &[])?.expect_bytes()?)?;
    file.call_method("seek", &[(-(unread as i64)).into(), FROM_HERE.into()])?;
    Ok(object)
}

/// The object that a module has under a dotted name.
fn find_global(module: &str, name: &str) -> Result<Option<Value>> {
    let mut found = import::import_module(module)?;
    for part in name.split('.') {
        match found.attr_opt(part)? {
            Some(next) => found = next,
            None => return Ok(None),
        }
    }
    Ok(Some(found))
}
