//! `pydantic.networks`: URLs, email addresses and IP addresses.

mod constraints;
pub(crate) mod email;
mod ip;
mod schemes;
mod url;

use modelpad_value::{Export, ModuleDef, Value};

use crate::package::migration;

const MODULE_NAME: &str = "pydantic.networks";

/// `__all__`, separated by white space.
const PUBLIC_NAMES: &str = "AnyUrl AnyHttpUrl FileUrl FtpUrl HttpUrl WebsocketUrl AnyWebsocketUrl UrlConstraints \
    EmailStr NameEmail IPvAnyAddress IPvAnyInterface IPvAnyNetwork PostgresDsn CockroachDsn \
    AmqpDsn RedisDsn MongoDsn KafkaDsn NatsDsn validate_email MySQLDsn MariaDBDsn \
    ClickHouseDsn SnowflakeDsn";

pub(crate) static MODULES: &[&ModuleDef] = &[&MODULE, &email::package::MODULE];

static MODULE: ModuleDef = ModuleDef::new(
    MODULE_NAME,
    &[
        Export::class("UrlConstraints", &constraints::URL_CONSTRAINTS),
        Export::class("_BaseUrl", &url::BASE_URL),
        Export::class("_BaseMultiHostUrl", &url::BASE_MULTI_HOST_URL),
        Export::value("__all__", || {
            Ok(Value::list(PUBLIC_NAMES.split_whitespace()))
        }),
        Export::function("__getattr__", |args| migration::look_up(MODULE_NAME, args)),
    ],
)
.and(schemes::EXPORTS)
.and(email::EXPORTS)
.and(ip::EXPORTS);
