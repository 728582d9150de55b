//! The Python classes `Url` and `MultiHostUrl`.

use modelpad_value::{Args, Class, ClassDef, CompareOp, Dict, Member, Result, Value};

use super::{MultiHostUrl, Url, build};
use crate::schema::{CoreSchema, SchemaKind, UrlSchema};
use crate::{CORE_MODULE, ValidateOptions, Validator, extract};

/// `pydantic_core.Url`
pub static URL: ClassDef = ClassDef::new(CORE_MODULE, "Url").members(COMMON).members(&[
    Member::constructor(|class, args| construct("Url.__new__", SchemaKind::Url, class, args)),
    Member::class_method("build", build::single_host),
    Member::getter("username", |this| Ok(username(&last(this)?.parsed))),
    Member::getter("password", |this| Ok(last(this)?.parsed.password().into())),
    Member::getter("host", |this| Ok(last(this)?.parsed.host_str().into())),
    Member::getter("port", |this| Ok(port(&last(this)?.parsed))),
    Member::nullary("unicode_host", |this| Ok(last(this)?.unicode_host().into())),
    Member::nullary("unicode_string", |this| {
        Ok(last(this)?.unicode_text().into())
    }),
    Member::nullary("__repr__", |this| {
        Ok(format!("Url('{}')", text(this)?).into())
    }),
]);

/// `pydantic_core.MultiHostUrl`
pub static MULTI_HOST_URL: ClassDef = ClassDef::new(CORE_MODULE, "MultiHostUrl")
    .members(COMMON)
    .members(&[
        Member::constructor(|class, args| {
            construct(
                "MultiHostUrl.__new__",
                SchemaKind::MultiHostUrl,
                class,
                args,
            )
        }),
        Member::class_method("build", build::multi_host),
        Member::nullary("hosts", |this| {
            Ok(Value::list(
                this.expect::<MultiHostUrl>()?.hosts().map(host_parts),
            ))
        }),
        Member::nullary("unicode_string", |this| {
            Ok(this.expect::<MultiHostUrl>()?.unicode_text().into())
        }),
        Member::nullary("__repr__", |this| {
            Ok(format!("MultiHostUrl('{}')", text(this)?).into())
        }),
    ]);

static COMMON: &[Member] = &[
    Member::getter("scheme", |this| Ok(last(this)?.parsed.scheme().into())),
    Member::getter("path", |this| Ok(last(this)?.path().into())),
    Member::getter("query", |this| Ok(last(this)?.parsed.query().into())),
    Member::getter("fragment", |this| Ok(last(this)?.parsed.fragment().into())),
    Member::nullary("query_params", |this| {
        let pairs = last(this)?.parsed.query_pairs();
        Ok(Value::list(
            pairs.map(|(key, value)| Value::tuple([&*key, &*value])),
        ))
    }),
    Member::nullary("__str__", |this| Ok(text(this)?.into())),
    Member::nullary("__hash__", |this| {
        Ok(Value::from(text(this)?).hash()?.into())
    }),
    Member::nullary("__bool__", |_| Ok(true.into())),
    Member::nullary("__getnewargs__", |this| Ok(Value::tuple([text(this)?]))),
    Member::unary("__deepcopy__", |this, _| Ok(this.clone())),
    Member::unary("__eq__", |this, other| compare(this, CompareOp::Eq, other)),
    Member::unary("__ne__", |this, other| compare(this, CompareOp::Ne, other)),
    Member::unary("__lt__", |this, other| compare(this, CompareOp::Lt, other)),
    Member::unary("__le__", |this, other| compare(this, CompareOp::Le, other)),
    Member::unary("__gt__", |this, other| compare(this, CompareOp::Gt, other)),
    Member::unary("__ge__", |this, other| compare(this, CompareOp::Ge, other)),
];

fn construct(
    function: &str,
    kind: fn(UrlSchema) -> SchemaKind,
    class: &Class,
    args: Args,
) -> Result<Value> {
    let ([text], [], [preserve]) = args.bind_all(function, ["url"], [], ["preserve_empty_path"])?;
    let preserve_empty_path = Some(extract::flag(preserve, false)?);
    let schema = CoreSchema::new(kind(UrlSchema {
        preserve_empty_path,
        ..UrlSchema::default()
    }));
    let url =
        Validator::build(&schema, None)?.validate_python(text, &ValidateOptions::default())?;
    Ok(class.wrap(url.base().clone()))
}

/// The URL itself, or that of the last host.
fn last(this: &Value) -> Result<&Url> {
    this.downcast::<MultiHostUrl>()
        .map_or_else(|| this.expect(), |multi| Ok(&multi.last))
}

fn text(this: &Value) -> Result<String> {
    this.downcast::<MultiHostUrl>().map_or_else(
        || Ok(this.expect::<Url>()?.text()),
        |multi| Ok(multi.text()),
    )
}

fn compare(this: &Value, op: CompareOp, other: &Value) -> Result<Value> {
    if this.base().class() != other.base().class() {
        return Ok(Value::NotImplemented);
    }
    Ok(op.holds(Some(text(this)?.cmp(&text(other)?))).into())
}

fn username(url: &url::Url) -> Value {
    Some(url.username()).filter(|name| !name.is_empty()).into()
}

fn port(url: &url::Url) -> Value {
    url.port_or_known_default().map(i64::from).into()
}

fn host_parts(url: &url::Url) -> Dict {
    Dict::from_names([
        ("username", username(url)),
        ("password", url.password().into()),
        ("host", url.host_str().into()),
        ("port", port(url)),
    ])
}
