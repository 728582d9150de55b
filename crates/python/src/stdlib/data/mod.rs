//! The standard library's data types and data formats.
//!
//! What model files use all the time is native. The rest is Python, in the `python` folder.

mod binary;
mod datetime;
mod decimal;
mod hashlib;
mod json;
mod math;
mod random;
mod re;
mod time;
mod tomllib;
mod unicodedata;
mod uuid;
mod zoneinfo;

use modelpad_value::{Export, ModuleDef};

pub(crate) static MODULES: &[&ModuleDef] = &[
    &datetime::MODULE,
    &decimal::MODULE,
    &uuid::MODULE,
    &json::MODULE,
    &json::DECODER_MODULE,
    &json::ENCODER_MODULE,
    &re::MODULE,
    &math::MODULE,
    &time::MODULE,
    &zoneinfo::MODULE,
    &binary::BASE64,
    &binary::BINASCII,
    &hashlib::MODULE,
    &random::MODULE,
    &random::GENERATOR_MODULE,
    &unicodedata::MODULE,
    &PATHLIB,
    &PATHLIB_LOCAL,
    &IPADDRESS,
    &FRACTIONS,
    &NUMBERS,
    &STRING,
    &SECRETS,
    &URLLIB,
    &URLLIB_PARSE,
    &CALENDAR,
    &STATISTICS,
    &CSV,
    &HMAC,
    &HTML,
    &HTTP,
    &tomllib::MODULE,
];

static PATHLIB: ModuleDef =
    ModuleDef::new("pathlib", &[]).source(include_str!("python/pathlib.py"));

/// Where Python 3.13 says that the path classes are, and so where `pickle` looks for them.
static PATHLIB_LOCAL: ModuleDef = ModuleDef::new(
    "pathlib._local",
    &[
        Export::from("pathlib", "Path"),
        Export::from("pathlib", "PosixPath"),
        Export::from("pathlib", "PurePath"),
        Export::from("pathlib", "PurePosixPath"),
        Export::from("pathlib", "PureWindowsPath"),
        Export::from("pathlib", "WindowsPath"),
    ],
);

static IPADDRESS: ModuleDef = ModuleDef::new(
    "ipaddress",
    &[
        Export::unsupported("collapse_addresses"),
        Export::unsupported("get_mixed_type_key"),
        Export::unsupported("summarize_address_range"),
        Export::unsupported("v4_int_to_packed"),
        Export::unsupported("v6_int_to_packed"),
    ],
)
.source(include_str!("python/ipaddress.py"));

static FRACTIONS: ModuleDef =
    ModuleDef::new("fractions", &[]).source(include_str!("python/fractions.py"));

static NUMBERS: ModuleDef =
    ModuleDef::new("numbers", &[]).source(include_str!("python/numbers.py"));

static STRING: ModuleDef = ModuleDef::new("string", &[Export::unsupported("Formatter")])
    .source(include_str!("python/string.py"));

static SECRETS: ModuleDef =
    ModuleDef::new("secrets", &[]).source(include_str!("python/secrets.py"));

static URLLIB: ModuleDef = ModuleDef::new(
    "urllib",
    &[
        Export::module("parse", "urllib.parse"),
        Export::unsupported("request"),
    ],
);

static URLLIB_PARSE: ModuleDef =
    ModuleDef::new("urllib.parse", &[]).source(include_str!("python/urllib_parse.py"));

static CALENDAR: ModuleDef = ModuleDef::new(
    "calendar",
    &[
        Export::unsupported("Calendar"),
        Export::unsupported("HTMLCalendar"),
        Export::unsupported("TextCalendar"),
        Export::unsupported("calendar"),
        Export::unsupported("firstweekday"),
        Export::unsupported("month"),
        Export::unsupported("setfirstweekday"),
    ],
)
.source(include_str!("python/calendar.py"));

static STATISTICS: ModuleDef = ModuleDef::new(
    "statistics",
    &[
        Export::unsupported("NormalDist"),
        Export::unsupported("correlation"),
        Export::unsupported("covariance"),
        Export::unsupported("geometric_mean"),
        Export::unsupported("harmonic_mean"),
        Export::unsupported("linear_regression"),
        Export::unsupported("median_grouped"),
        Export::unsupported("quantiles"),
    ],
)
.source(include_str!("python/statistics.py"));

static CSV: ModuleDef = ModuleDef::new(
    "csv",
    &[
        Export::unsupported("Dialect"),
        Export::unsupported("Sniffer"),
        Export::unsupported("excel"),
        Export::unsupported("excel_tab"),
        Export::unsupported("register_dialect"),
        Export::unsupported("unix_dialect"),
    ],
)
.source(include_str!("python/csv.py"));

static HMAC: ModuleDef = ModuleDef::new("hmac", &[]).source(include_str!("python/hmac.py"));

static HTML: ModuleDef = ModuleDef::new("html", &[Export::unsupported("unescape")])
    .source(include_str!("python/html.py"));

static HTTP: ModuleDef = ModuleDef::new("http", &[]).source(include_str!("python/http.py"));
