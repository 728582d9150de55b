//! `pydantic.types` and `pydantic.color`.
//!
//! As in Pydantic, each type gives its schema through the hooks that a script's own types use, so
//! that scripts can subclass and wrap them.

mod byte_size;
pub(crate) mod color;
mod constrained;
mod encoded;
mod import_string;
mod json;
mod markers;
mod paths;
mod payment_card;
mod secrets;
pub(crate) mod support;
mod temporal;

use modelpad_value::{Export, ModuleDef, Value};

use crate::compile::markers::{ALLOW_INF_NAN, DISCRIMINATOR, FAIL_FAST, STRICT, TAG};
use crate::package::migration;

const MODULE_NAME: &str = "pydantic.types";

/// `__all__`, separated by white space.
const PUBLIC_NAMES: &str = "Strict StrictStr SocketPath conbytes conlist conset confrozenset constr ImportString \
    conint PositiveInt NegativeInt NonNegativeInt NonPositiveInt confloat PositiveFloat \
    NegativeFloat NonNegativeFloat NonPositiveFloat FiniteFloat condecimal UUID1 UUID3 UUID4 \
    UUID5 UUID6 UUID7 UUID8 FilePath DirectoryPath NewPath Json Secret SecretStr SecretBytes \
    StrictBool StrictBytes StrictInt StrictFloat PaymentCardNumber ByteSize PastDate \
    FutureDate PastDatetime FutureDatetime condate AwareDatetime NaiveDatetime AllowInfNan \
    EncoderProtocol EncodedBytes EncodedStr Base64Encoder Base64Bytes Base64Str \
    Base64UrlBytes Base64UrlStr GetPydanticSchema StringConstraints Tag Discriminator \
    JsonValue OnErrorOmit FailFast";

pub(crate) static MODULES: &[&ModuleDef] = &[&MODULE, &color::MODULE];

static MODULE: ModuleDef = ModuleDef::new(
    MODULE_NAME,
    &[
        Export::class("Strict", &STRICT),
        Export::class("AllowInfNan", &ALLOW_INF_NAN),
        Export::class("FailFast", &FAIL_FAST),
        Export::class("Tag", &TAG),
        Export::class("Discriminator", &DISCRIMINATOR),
        Export::class("ByteSize", &byte_size::BYTE_SIZE),
        Export::class("ImportString", &import_string::IMPORT_STRING),
        Export::class("Json", &json::JSON),
        Export::value("JsonValue", json::json_value),
        Export::class("PaymentCardNumber", &payment_card::PAYMENT_CARD_NUMBER),
        Export::value("PaymentCardBrand", payment_card::brands),
        Export::value("__all__", || {
            Ok(Value::tuple(PUBLIC_NAMES.split_whitespace()))
        }),
        Export::function("__getattr__", |args| migration::look_up(MODULE_NAME, args)),
    ],
)
.and(constrained::EXPORTS)
.and(encoded::EXPORTS)
.and(markers::EXPORTS)
.and(paths::EXPORTS)
.and(secrets::EXPORTS)
.and(temporal::EXPORTS);
