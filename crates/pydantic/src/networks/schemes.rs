//! The URL and DSN classes, which differ only in their constraints.

use modelpad_value::{Class, ClassDef, Export, Value};

use super::MODULE_NAME;
use super::constraints::URL_CONSTRAINTS;
use super::url::{BASE_MULTI_HOST_URL, BASE_URL};
use crate::types::support::{call_with_keywords, python_class};
use Rule::{DefaultHost, DefaultPath, DefaultPort, HostRequired, MaxLength};

/// The longest URL that every browser takes.
const BROWSER_LIMIT: i64 = 2083;

pub(super) const EXPORTS: &[Export] = &[
    Export::class("AnyUrl", &ANY_URL),
    Export::class("AnyHttpUrl", &ANY_HTTP_URL),
    Export::class("HttpUrl", &HTTP_URL),
    Export::class("AnyWebsocketUrl", &ANY_WEBSOCKET_URL),
    Export::class("WebsocketUrl", &WEBSOCKET_URL),
    Export::class("FileUrl", &FILE_URL),
    Export::class("FtpUrl", &FTP_URL),
    Export::class("AmqpDsn", &AMQP_DSN),
    Export::class("ClickHouseDsn", &CLICK_HOUSE_DSN),
    Export::class("CockroachDsn", &COCKROACH_DSN),
    Export::class("KafkaDsn", &KAFKA_DSN),
    Export::class("MariaDBDsn", &MARIA_DB_DSN),
    Export::class("MongoDsn", &MONGO_DSN),
    Export::class("MySQLDsn", &MY_SQL_DSN),
    Export::class("NatsDsn", &NATS_DSN),
    Export::class("PostgresDsn", &POSTGRES_DSN),
    Export::class("RedisDsn", &REDIS_DSN),
    Export::class("SnowflakeDsn", &SNOWFLAKE_DSN),
];

static ANY_URL: ClassDef = python_class(MODULE_NAME, "AnyUrl").bases(&[&BASE_URL]);

static ANY_HTTP_URL: ClassDef =
    single_host("AnyHttpUrl").init(|class| constrain(class, "http https", &[]));

static HTTP_URL: ClassDef = single_host("HttpUrl")
    .init(|class| constrain(class, "http https", &[MaxLength(BROWSER_LIMIT)]));

static ANY_WEBSOCKET_URL: ClassDef =
    single_host("AnyWebsocketUrl").init(|class| constrain(class, "ws wss", &[]));

static WEBSOCKET_URL: ClassDef = single_host("WebsocketUrl")
    .init(|class| constrain(class, "ws wss", &[MaxLength(BROWSER_LIMIT)]));

static FILE_URL: ClassDef = single_host("FileUrl").init(|class| constrain(class, "file", &[]));

static FTP_URL: ClassDef = single_host("FtpUrl").init(|class| constrain(class, "ftp", &[]));

static AMQP_DSN: ClassDef =
    single_host("AmqpDsn").init(|class| constrain(class, "amqp amqps", &[]));

static CLICK_HOUSE_DSN: ClassDef = single_host("ClickHouseDsn").init(|class| {
    let schemes = "clickhouse+native clickhouse+asynch clickhouse+http clickhouse clickhouses \
            clickhousedb";
    constrain(
        class,
        schemes,
        &[DefaultHost("localhost"), DefaultPort(9000)],
    );
});

static COCKROACH_DSN: ClassDef = single_host("CockroachDsn").init(|class| {
    let schemes = "cockroachdb cockroachdb+psycopg2 cockroachdb+asyncpg";
    constrain(class, schemes, &[HostRequired]);
});

static KAFKA_DSN: ClassDef = single_host("KafkaDsn").init(|class| {
    constrain(
        class,
        "kafka",
        &[DefaultHost("localhost"), DefaultPort(9092)],
    )
});

static MARIA_DB_DSN: ClassDef = single_host("MariaDBDsn").init(|class| {
    let schemes = "mariadb mariadb+mariadbconnector mariadb+pymysql";
    constrain(class, schemes, &[DefaultPort(3306)]);
});

static MONGO_DSN: ClassDef = multi_host("MongoDsn")
    .init(|class| constrain(class, "mongodb mongodb+srv", &[DefaultPort(27017)]));

static MY_SQL_DSN: ClassDef = single_host("MySQLDsn").init(|class| {
    let schemes = "mysql mysql+mysqlconnector mysql+aiomysql mysql+asyncmy mysql+mysqldb \
            mysql+pymysql mysql+cymysql mysql+pyodbc";
    constrain(class, schemes, &[HostRequired, DefaultPort(3306)]);
});

static NATS_DSN: ClassDef = multi_host("NatsDsn").init(|class| {
    constrain(
        class,
        "nats tls ws wss",
        &[DefaultHost("localhost"), DefaultPort(4222)],
    )
});

static POSTGRES_DSN: ClassDef = multi_host("PostgresDsn").init(|class| {
    let schemes = "postgres postgresql postgresql+asyncpg postgresql+pg8000 postgresql+psycopg \
            postgresql+psycopg2 postgresql+psycopg2cffi postgresql+py-postgresql \
            postgresql+pygresql";
    constrain(class, schemes, &[HostRequired]);
});

static REDIS_DSN: ClassDef = single_host("RedisDsn").init(|class| {
    constrain(
        class,
        "redis rediss",
        &[
            HostRequired,
            DefaultHost("localhost"),
            DefaultPort(6379),
            DefaultPath("/0"),
        ],
    )
});

static SNOWFLAKE_DSN: ClassDef =
    single_host("SnowflakeDsn").init(|class| constrain(class, "snowflake", &[HostRequired]));

/// A constraint besides the schemes.
enum Rule {
    MaxLength(i64),
    HostRequired,
    DefaultHost(&'static str),
    DefaultPort(i64),
    DefaultPath(&'static str),
}

const fn single_host(name: &'static str) -> ClassDef {
    static BASES: [&ClassDef; 1] = [&ANY_URL];
    python_class(MODULE_NAME, name).bases(&BASES)
}

const fn multi_host(name: &'static str) -> ClassDef {
    static BASES: [&ClassDef; 1] = [&BASE_MULTI_HOST_URL];
    python_class(MODULE_NAME, name).bases(&BASES)
}

/// Gives a class its `_constraints`. The schemes are separated by spaces.
fn constrain(class: &Class, schemes: &str, rules: &[Rule]) {
    let arguments = rules.iter().map(|rule| match *rule {
        MaxLength(length) => ("max_length", length.into()),
        HostRequired => ("host_required", true.into()),
        DefaultHost(host) => ("default_host", host.into()),
        DefaultPort(port) => ("default_port", port.into()),
        DefaultPath(path) => ("default_path", path.into()),
    });
    let arguments = arguments.chain([("allowed_schemes", Value::list(schemes.split(' ')))]);
    // Only one of the run's limits can fail this. The `None` then makes any use of the class fail.
    class.set(
        "_constraints",
        call_with_keywords(&Value::from(&URL_CONSTRAINTS), arguments).ok(),
    );
}
