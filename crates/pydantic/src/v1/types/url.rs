//! `AnyUrl` and its subclasses: strings that also hold their parts.

use modelpad_engine::v1::{Fault, coerce};
use modelpad_python::types::inspect::{Parameter, Signature};
use modelpad_value::builtins::{ClassMethod, STR};
use modelpad_value::{Args, Class, ClassDef, Dict, Member, Result, Set, Value};

use super::network::MODULE;
use super::secrets::check_length;
use super::url_text::{Domain, Parts, split_host, split_url};
use super::{describe, only_validate, python_class};
use crate::v1::support::{is_on, subclass};

const PARTS: [&str; 11] = [
    "scheme",
    "user",
    "password",
    "host",
    "tld",
    "host_type",
    "port",
    "path",
    "query",
    "fragment",
    "hosts",
];
const LARGEST_PORT: u32 = 65_535;

const fn on(name: &'static str) -> Member {
    Member::constant(name, || Ok(true.into()))
}

const fn off(name: &'static str) -> Member {
    Member::constant(name, || Ok(false.into()))
}

fn schemes(names: &str) -> Result<Value> {
    Ok(Set::from_names(names.split(' ')).into())
}

fn defaults(parts: &[(&str, &str)]) -> Result<Value> {
    Ok(Dict::from_names(parts.iter().copied()).into())
}

pub(in crate::v1) static ANY_URL: ClassDef = python_class(MODULE, "AnyUrl")
    .bases(&[&STR])
    .init(|class| class.set("validate", ClassMethod::wrap(validate_function())))
    .members(&[
        on("strip_whitespace"),
        Member::constant("min_length", || Ok(1.into())),
        Member::constant("max_length", || Ok((1 << 16).into())),
        Member::none("allowed_schemes"),
        off("tld_required"),
        off("user_required"),
        on("host_required"),
        Member::constant("hidden_parts", || Ok(Set::new().into())),
        Member::constructor(construct),
        Member::method("__init__", initialize),
        Member::class_method("build", |class, args| {
            Ok(build(class, &args.keywords_dict())?.into())
        }),
        Member::static_method("get_default_parts", |_| defaults(&[])),
        Member::class_method("validate_parts", validate_parts),
        Member::class_method("__get_validators__", only_validate),
        Member::class_method("__modify_schema__", |class, args| {
            let [least, most] =
                ["min_length", "max_length"].map(|name| Value::from(class).attr(name));
            describe(
                args,
                &[
                    ("minLength", least?),
                    ("maxLength", most?),
                    ("format", "uri".into()),
                ],
            )
        }),
        Member::nullary("__repr__", repr),
    ]);

const fn url_kind(name: &'static str, settings: &'static [Member]) -> ClassDef {
    static BASES: [&ClassDef; 1] = [&ANY_URL];
    python_class(MODULE, name).bases(&BASES).members(settings)
}

/// Marks the classes that Pydantic gives empty `__slots__`, whose reprs therefore list no parts.
const BARE_REPR: Member = Member::constant("__slots__", || Ok(Value::Tuple(Default::default())));

pub(super) static ANY_HTTP_URL: ClassDef = url_kind(
    "AnyHttpUrl",
    &[
        Member::constant("allowed_schemes", || schemes("http https")),
        BARE_REPR,
    ],
);
pub(super) static HTTP_URL: ClassDef = url_kind(
    "HttpUrl",
    &[
        on("tld_required"),
        Member::constant("max_length", || Ok(2083.into())),
        Member::constant("hidden_parts", || schemes("port")),
        Member::static_method("get_default_parts", |args| {
            let scheme =
                args.unpack::<1, 0>("get_default_parts")?.0[0].get_item(&"scheme".into())?;
            defaults(&[(
                "port",
                if scheme.equals(&"http".into())? {
                    "80"
                } else {
                    "443"
                },
            )])
        }),
    ],
)
.bases(&[&ANY_HTTP_URL]);
pub(super) static FILE_URL: ClassDef = url_kind(
    "FileUrl",
    &[
        Member::constant("allowed_schemes", || schemes("file")),
        off("host_required"),
        BARE_REPR,
    ],
);
pub(super) static MULTI_HOST_DSN: ClassDef = url_kind("MultiHostDsn", &[Member::none("hosts")]);
pub(super) static POSTGRES_DSN: ClassDef = url_kind("PostgresDsn", &[
    Member::constant("allowed_schemes", || {
        schemes(
            "postgres postgresql postgresql+asyncpg postgresql+pg8000 postgresql+psycopg postgresql+psycopg2 \
             postgresql+psycopg2cffi postgresql+py-postgresql postgresql+pygresql",
        )
    }),
    on("user_required"),
    BARE_REPR,
])
.bases(&[&MULTI_HOST_DSN]);
pub(super) static COCKROACH_DSN: ClassDef = url_kind(
    "CockroachDsn",
    &[
        Member::constant("allowed_schemes", || {
            schemes("cockroachdb cockroachdb+psycopg2 cockroachdb+asyncpg")
        }),
        on("user_required"),
    ],
);
pub(super) static AMQP_DSN: ClassDef = url_kind(
    "AmqpDsn",
    &[
        Member::constant("allowed_schemes", || schemes("amqp amqps")),
        off("host_required"),
    ],
);
pub(super) static REDIS_DSN: ClassDef = url_kind(
    "RedisDsn",
    &[
        Member::constant("allowed_schemes", || schemes("redis rediss")),
        off("host_required"),
        Member::static_method("get_default_parts", |args| {
            let parts = args.unpack::<1, 0>("get_default_parts")?.0[0].expect_dict()?;
            let has_address = text(parts, "ipv4").or(text(parts, "ipv6")).is_some();
            defaults(&[
                ("domain", if has_address { "" } else { "localhost" }),
                ("port", "6379"),
                ("path", "/0"),
            ])
        }),
        BARE_REPR,
    ],
);
pub(super) static MONGO_DSN: ClassDef = url_kind(
    "MongoDsn",
    &[
        Member::constant("allowed_schemes", || schemes("mongodb")),
        Member::static_method("get_default_parts", |_| defaults(&[("port", "27017")])),
    ],
);
pub(super) static KAFKA_DSN: ClassDef = url_kind(
    "KafkaDsn",
    &[
        Member::constant("allowed_schemes", || schemes("kafka")),
        Member::static_method("get_default_parts", |_| {
            defaults(&[("domain", "localhost"), ("port", "9092")])
        }),
    ],
);

pub(super) fn stricturl(args: Args) -> Result<Value> {
    let names = [
        "strip_whitespace",
        "min_length",
        "max_length",
        "tld_required",
        "host_required",
        "allowed_schemes",
    ];
    args.bind_all("stricturl", [], [], names)?;
    let namespace = Dict::from_names([("tld_required", true)]);
    namespace.extend(&args.keywords_dict())?;
    subclass("UrlValue", &ANY_URL.class(), &namespace)
}

/// A part, unless it is absent or empty.
fn text(parts: &Dict, name: &str) -> Option<String> {
    parts
        .get_name(name)?
        .as_str()
        .filter(|it| !it.is_empty())
        .map(|it| it.to_string())
}

fn construct(class: &Class, args: Args) -> Result<Value> {
    let (named, parts) = args.partition_keywords(&["url"]);
    let url = match Args::new(args.positional, &named)
        .bind("__new__", ["url"], [])?
        .0[0]
    {
        Value::None => {
            Value::from(class).call_method("build", Args::new(&[], &parts.to_keywords()?))?
        }
        url => url.str()?.into(),
    };
    Ok(class.wrap(url))
}

fn initialize(this: &Value, args: Args) -> Result<Value> {
    let (_, parts) = args.partition_keywords(&["url"]);
    let keywords = parts.to_keywords()?;
    let ([], [], given) = Args::new(&[], &keywords).bind_all("__init__", [], [], PARTS)?;
    if !parts.has_name("scheme") {
        return Err(modelpad_value::type_error(
            "__init__() needs keyword-only argument scheme",
        ));
    }
    for (name, value) in PARTS
        .into_iter()
        .zip(given)
        .filter(|(name, value)| *name != "hosts" || value.is_some())
    {
        this.set_attr(
            name,
            value
                .cloned()
                .or_else(|| (name == "host_type").then(|| "domain".into())),
        )?;
    }
    Ok(Value::None)
}

fn repr(this: &Value) -> Result<Value> {
    let mut shown = Vec::new();
    for name in PARTS
        .into_iter()
        .filter(|_| this.class().lookup("__slots__").is_none())
    {
        if let Some(value) = this.attr_opt(name)?.filter(|it| !it.is_none()) {
            shown.push(format!("{name}={}", value.repr()?));
        }
    }
    Ok(format!(
        "{}({}, {})",
        this.type_name(),
        this.base().repr()?,
        shown.join(", ")
    )
    .into())
}

fn build(class: &Class, parts: &Dict) -> Result<String> {
    let (class, part) = (Value::from(class), |name| text(parts, name));
    let marked = |mark: &str, name| {
        part(name)
            .map(|it| format!("{mark}{it}"))
            .unwrap_or_default()
    };
    let credentials = marked("", "user") + &marked(":", "password");
    let at = if credentials.is_empty() { "" } else { "@" };
    let usual = class.call_method("get_default_parts", &[parts.clone().into()])?;
    let hides_port = class.attr("hidden_parts")?.contains(&"port".into())?
        && text(usual.expect_dict()?, "port") == part("port");
    let port = if hides_port {
        String::new()
    } else {
        marked(":", "port")
    };
    let [scheme, host, path] = ["scheme", "host", "path"].map(|name| marked("", name));
    Ok(format!(
        "{scheme}://{credentials}{at}{host}{port}{path}{}{}",
        marked("?", "query"),
        marked("#", "fragment")
    ))
}

/// `validate(cls, value, field, config)`, with the signature that says it takes the last two.
fn validate_function() -> Value {
    const NAMES: [&str; 4] = ["cls", "value", "field", "config"];
    let function = Value::function("AnyUrl.validate", |args| {
        let ([class, input, _field, config], []) = args.bind("validate", NAMES, [])?;
        validate(class, input, config)
    });
    let signature = Signature {
        parameters: NAMES.map(Parameter::plain).into(),
        return_annotation: None,
    };
    function
        .instance_dict()
        .unwrap_or_default()
        .set_name("__signature__", signature.into_value());
    function
}

fn as_dict(parts: &Parts) -> Dict {
    Dict::from_names(parts.named.iter().copied())
}

fn validate(class: &Value, input: &Value, config: &Value) -> Result<Value> {
    if class.has_attr("validate_host")? {
        return Err(modelpad_value::unsupported(
            "overriding a Pydantic 1 URL's `validate_host`",
        ));
    }
    if Value::from(input.class()).is(class) {
        return Ok(input.clone());
    }
    let mut url = coerce::str(input)?;
    if is_on(class, "strip_whitespace")? {
        url = url.call_method("strip", Args::NONE)?;
    }
    check_length(&url, class, config)?;
    let found = split_url(
        url.expect_str()?,
        class.expect_class()?.inherits(&MULTI_HOST_DSN),
    );
    let parts = as_dict(&found);
    for (name, usual) in class
        .call_method("get_default_parts", &[parts.clone().into()])?
        .expect_dict()?
        .names()
    {
        if text(&parts, &name).is_none() {
            parts.set_name(&name, usual);
        }
    }
    let parts = class
        .call_method("validate_parts", &[parts.into()])?
        .expect_dict()?
        .clone();
    if !found.rest.is_empty() {
        return Err(Fault::UrlExtraError.with([("extra", found.rest.into())]));
    }
    let hosts = match parts.get_name("hosts") {
        Some(Value::Str(hosts)) => hosts
            .split(',')
            .map(|it| host_parts(class, &as_dict(&split_host(it))))
            .collect(),
        _ => host_parts(class, &parts).map(|only| vec![only]),
    }?;
    let is_rebuilt = hosts.iter().any(|host| {
        host.get_name("rebuild")
            .is_some_and(|it| it.is(&true.into()))
    });
    match &hosts[..] {
        [only] => parts.extend(only)?,
        _ => parts.extend(&Dict::from_names([
            ("host_type", Value::None),
            ("hosts", Value::list(hosts.clone())),
        ]))?,
    }
    let kept = parts
        .names()
        .filter(|(name, _)| PARTS.contains(&name.as_str()) && (name != "hosts" || hosts.len() > 1));
    let url = if is_rebuilt && hosts.len() == 1 {
        Value::None
    } else {
        url.clone()
    };
    class.call(Args::new(&[url], &kept.collect::<Vec<_>>()))
}

fn validate_parts(class: &Class, args: Args) -> Result<Value> {
    let ([given], [checks_port]) = args.bind("validate_parts", ["parts"], ["validate_port"])?;
    let (class, parts) = (Value::from(class), given.expect_dict()?);
    let scheme = text(parts, "scheme").ok_or_else(|| Fault::UrlSchemeError.error())?;
    let allowed = class.attr("allowed_schemes")?;
    if allowed.truthy()? && !allowed.contains(&scheme.to_lowercase().into())? {
        let allowed = Set::from_items(allowed.to_vec()?)?;
        return Err(Fault::UrlSchemePermittedError.with([("allowed_schemes", allowed.into())]));
    }
    if checks_port.map_or(Ok(true), Value::truthy)? {
        check_port(parts)?;
    }
    if is_on(&class, "user_required")? && parts.get_name("user").unwrap_or_default().is_none() {
        return Err(Fault::UrlUserInfoError.error());
    }
    Ok(given.clone())
}

fn check_port(parts: &Dict) -> Result<()> {
    match text(parts, "port").map(|port| port.parse::<u32>()) {
        None | Some(Ok(..=LARGEST_PORT)) => Ok(()),
        Some(_) => Err(Fault::UrlPortError.error()),
    }
}

/// The `host`, `host_type`, `tld`, `rebuild` and `port` of one host.
fn host_parts(class: &Value, parts: &Dict) -> Result<Dict> {
    let found = ["domain", "ipv4", "ipv6"]
        .into_iter()
        .find_map(|kind| Some((kind, text(parts, kind)?)));
    let (host, kind, top_level) = match found {
        None if is_on(class, "host_required")? => return Err(Fault::UrlHostError.error()),
        None => (None, None, None),
        Some(("domain", name)) => {
            let domain = Domain::parse(&name).ok_or_else(|| Fault::UrlHostError.error())?;
            if domain.top_level.is_none() && is_on(class, "tld_required")? {
                return Err(Fault::UrlHostTldError.error());
            }
            (
                Some(domain.host),
                Some(if domain.is_international {
                    "int_domain"
                } else {
                    "domain"
                }),
                domain.top_level,
            )
        }
        Some((kind, address)) => (Some(address), Some(kind), None),
    };
    if parts.get_name("scheme").unwrap_or_default().is_none() {
        check_port(parts)?;
    }
    Ok(Dict::from_names([
        ("host", Value::from(host)),
        ("host_type", kind.into()),
        ("tld", top_level.into()),
        ("rebuild", (kind == Some("int_domain")).into()),
        ("port", parts.get_name("port").into()),
    ]))
}
