//! `pydantic.networks`: URLs, email addresses and IP addresses.

mod constraints;
pub(crate) mod email;
mod ip;
mod schemes;
mod url;

use modelpad_value::{Export, ModuleDef};

use crate::package::migration;

const MODULE_NAME: &str = "pydantic.networks";

pub(crate) static MODULES: &[&ModuleDef] = &[&MODULE, &email::package::MODULE];

static MODULE: ModuleDef = ModuleDef::new(
    MODULE_NAME,
    &[
        Export::class("UrlConstraints", &constraints::URL_CONSTRAINTS),
        Export::class("_BaseUrl", &url::BASE_URL),
        Export::class("_BaseMultiHostUrl", &url::BASE_MULTI_HOST_URL),
        Export::function("__getattr__", |args| migration::look_up(MODULE_NAME, args)),
    ],
)
.and(schemes::EXPORTS)
.and(email::EXPORTS)
.and(ip::EXPORTS);
