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

use modelpad_value::{Export, ModuleDef};

use crate::compile::markers::{ALLOW_INF_NAN, DISCRIMINATOR, FAIL_FAST, STRICT, TAG};
use crate::package::migration;

const MODULE_NAME: &str = "pydantic.types";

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
        Export::function("__getattr__", |args| migration::look_up(MODULE_NAME, args)),
    ],
)
.and(constrained::EXPORTS)
.and(encoded::EXPORTS)
.and(markers::EXPORTS)
.and(paths::EXPORTS)
.and(secrets::EXPORTS)
.and(temporal::EXPORTS);
