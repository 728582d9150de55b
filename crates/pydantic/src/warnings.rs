//! `pydantic.warnings`, and issuing them.

use modelpad_value::exception::{DEPRECATION_WARNING, USER_WARNING, WARNING};
use modelpad_value::{Args, ClassDef, Export, Member, ModuleDef, Result, Value, run, type_error};

use crate::arguments::required_keyword;
use crate::version::SHORT_VERSION;

const MODULE_NAME: &str = "pydantic.warnings";

pub(crate) static MODULE: ModuleDef = ModuleDef::new(
    MODULE_NAME,
    &[
        Export::class("PydanticDeprecationWarning", &PYDANTIC_DEPRECATION),
        Export::class("PydanticDeprecatedSince20", &SINCE_2_0),
        Export::class("PydanticDeprecatedSince26", &SINCE_2_6),
        Export::class("PydanticDeprecatedSince29", &SINCE_2_9),
        Export::class("PydanticDeprecatedSince210", &SINCE_2_10),
        Export::class("PydanticDeprecatedSince211", &SINCE_2_11),
        Export::class("PydanticDeprecatedSince212", &SINCE_2_12),
        Export::class("PydanticDeprecatedSince214", &SINCE_2_14),
        Export::class("GenericBeforeBaseModelWarning", &GENERIC_BEFORE_BASE_MODEL),
        Export::class("PydanticExperimentalWarning", &EXPERIMENTAL),
        Export::class("CoreSchemaGenerationWarning", &CORE_SCHEMA_GENERATION),
        Export::class("ArbitraryTypeWarning", &ARBITRARY_TYPE),
        Export::class(
            "UnsupportedFieldAttributeWarning",
            &UNSUPPORTED_FIELD_ATTRIBUTE,
        ),
        Export::class("TypedDictExtraConfigWarning", &TYPED_DICT_EXTRA_CONFIG),
    ],
);

static PYDANTIC_DEPRECATION: ClassDef = ClassDef::new(MODULE_NAME, "PydanticDeprecationWarning")
    .bases(&[&DEPRECATION_WARNING])
    .members(&[
        Member::method("__init__", init_deprecation),
        Member::nullary("__str__", deprecation_text),
    ]);

pub(crate) static SINCE_2_0: ClassDef = since::<0>("PydanticDeprecatedSince20");
pub(crate) static SINCE_2_6: ClassDef = since::<6>("PydanticDeprecatedSince26");
pub(crate) static SINCE_2_9: ClassDef = since::<9>("PydanticDeprecatedSince29");
pub(crate) static SINCE_2_10: ClassDef = since::<10>("PydanticDeprecatedSince210");
pub(crate) static SINCE_2_11: ClassDef = since::<11>("PydanticDeprecatedSince211");
pub(crate) static SINCE_2_12: ClassDef = since::<12>("PydanticDeprecatedSince212");
pub(crate) static SINCE_2_14: ClassDef = since::<14>("PydanticDeprecatedSince214");

pub(crate) static GENERIC_BEFORE_BASE_MODEL: ClassDef =
    ClassDef::new(MODULE_NAME, "GenericBeforeBaseModelWarning").bases(&[&WARNING]);
static EXPERIMENTAL: ClassDef =
    ClassDef::new(MODULE_NAME, "PydanticExperimentalWarning").bases(&[&WARNING]);
static CORE_SCHEMA_GENERATION: ClassDef =
    ClassDef::new(MODULE_NAME, "CoreSchemaGenerationWarning").bases(&[&USER_WARNING]);
pub(crate) static ARBITRARY_TYPE: ClassDef =
    ClassDef::new(MODULE_NAME, "ArbitraryTypeWarning").bases(&[&CORE_SCHEMA_GENERATION]);
pub(crate) static UNSUPPORTED_FIELD_ATTRIBUTE: ClassDef =
    ClassDef::new(MODULE_NAME, "UnsupportedFieldAttributeWarning")
        .bases(&[&CORE_SCHEMA_GENERATION]);
pub(crate) static TYPED_DICT_EXTRA_CONFIG: ClassDef =
    ClassDef::new(MODULE_NAME, "TypedDictExtraConfigWarning").bases(&[&CORE_SCHEMA_GENERATION]);

/// Issues a warning at the script's current line: `warn(&SINCE_2_11, "...")`.
pub(crate) fn warn(category: &'static ClassDef, message: &str) -> Result<()> {
    run::warn(&category.class(), message, 1)
}

pub(crate) fn user_warning(message: &str) -> Result<()> {
    warn(&USER_WARNING, message)
}

/// Warns about a leftover of Pydantic 1.
pub(crate) fn deprecated_in_v2(message: &str) -> Result<()> {
    warn(&SINCE_2_0, message)
}

const fn since<const MINOR: i64>(name: &'static str) -> ClassDef {
    static BASES: [&ClassDef; 1] = [&PYDANTIC_DEPRECATION];
    ClassDef::new(MODULE_NAME, name)
        .bases(&BASES)
        .members(const { &[Member::method("__init__", init_since::<MINOR>)] })
}

fn init_since<const MINOR: i64>(this: &Value, args: Args) -> Result<Value> {
    let (message, []) = split_message(args, [])?;
    describe(
        this,
        message,
        Value::tuple([2, MINOR]),
        Value::tuple([3, 0]),
    )
}

fn init_deprecation(this: &Value, args: Args) -> Result<Value> {
    let (message, [since, removal]) = split_message(args, ["since", "expected_removal"])?;
    let since = required_keyword("PydanticDeprecationWarning.__init__", "since", since)?;
    let removal = match removal.and_then(Value::non_none) {
        Some(removal) => removal.clone(),
        None => Value::tuple([version_pair(since)?.0.saturating_add(1), 0]),
    };
    describe(this, message, since.clone(), removal)
}

/// The message of `(message, *args, keywords...)`, and those keywords.
fn split_message<'a, const K: usize>(
    args: Args<'a>,
    keywords: [&str; K],
) -> Result<(&'a Value, [Option<&'a Value>; K])> {
    let first = &args.positional[..args.positional.len().min(1)];
    let args = Args::new(first, args.keywords);
    let ([message], [], keywords) = args.bind_all("__init__", ["message"], [], keywords)?;
    Ok((message, keywords))
}

fn describe(this: &Value, message: &Value, since: Value, removal: Value) -> Result<Value> {
    this.set_attr("message", message.expect_str()?.trim_end_matches('.'))?;
    this.set_attr("since", since)?;
    this.set_attr("expected_removal", removal)?;
    Ok(Value::None)
}

fn version_pair(version: &Value) -> Result<(i64, i64)> {
    match version.to_vec()?.as_slice() {
        [major, minor, ..] => Ok((major.to_i64()?, minor.to_i64()?)),
        _ => Err(type_error("a version must be a pair of numbers")),
    }
}

fn deprecation_text(this: &Value) -> Result<Value> {
    let message = this.attr("message")?.str()?;
    let since = version_pair(&this.attr("since")?)?;
    let removal = version_pair(&this.attr("expected_removal")?)?;
    let mut text = format!(
        "{message}. Deprecated in Pydantic V{}.{} to be removed in V{}.{}.",
        since.0, since.1, removal.0, removal.1
    );
    if since == (2, 0) {
        text += &format!(
            " See Pydantic V2 Migration Guide at \
             https://errors.pydantic.dev/{SHORT_VERSION}/migration/"
        );
    }
    Ok(text.into())
}
