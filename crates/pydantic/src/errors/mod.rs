//! `pydantic.errors`: what is raised when Pydantic itself is used wrongly.

mod code;

use modelpad_python::types::typing::{self, Qualifier};
use modelpad_value::exception::{IMPORT_ERROR, NAME_ERROR, RUNTIME_ERROR};
use modelpad_value::{
    Args, ClassDef, Exception, Export, Member, ModuleDef, Result, Value, key_error,
};

pub(crate) use code::Code;

use crate::package::migration;
use crate::repr::display_as_type;
use crate::version::SHORT_VERSION;

const MODULE_NAME: &str = "pydantic.errors";

const QUALIFIERS: [(Qualifier, &str, &str); 6] = [
    (Qualifier::Required, "required", "typing.Required"),
    (Qualifier::NotRequired, "not_required", "typing.NotRequired"),
    (Qualifier::ReadOnly, "read_only", "typing.ReadOnly"),
    (Qualifier::ClassVar, "class_var", "typing.ClassVar"),
    (Qualifier::Final, "final", "typing.Final"),
    (Qualifier::InitVar, "init_var", "dataclasses.InitVar"),
];

pub(crate) static MODULE: ModuleDef = ModuleDef::new(
    MODULE_NAME,
    &[
        Export::class("PydanticErrorMixin", &ERROR_MIXIN),
        Export::class("PydanticUserError", &USER_ERROR),
        Export::class("PydanticUndefinedAnnotation", &UNDEFINED_ANNOTATION),
        Export::class("PydanticImportError", &PYDANTIC_IMPORT_ERROR),
        Export::class("PydanticSchemaGenerationError", &SCHEMA_GENERATION_ERROR),
        Export::class("PydanticInvalidForJsonSchema", &INVALID_FOR_JSON_SCHEMA),
        Export::class("PydanticForbiddenQualifier", &FORBIDDEN_QUALIFIER),
        Export::value("DEV_ERROR_DOCS_URL", || Ok(docs_link("").into())),
        Export::value("PydanticErrorCodes", || {
            let codes: Vec<Value> = code::CODES.iter().map(|code| code.1.into()).collect();
            typing::literal(&codes)
        }),
        Export::function("__getattr__", |args| migration::look_up(MODULE_NAME, args)),
    ],
);

static ERROR_MIXIN: ClassDef = ClassDef::new(MODULE_NAME, "PydanticErrorMixin")
    .with_dict()
    .members(&[
        Member::method("__init__", init_with_code),
        Member::nullary("__str__", message_with_link),
    ]);

pub(crate) static USER_ERROR: ClassDef =
    ClassDef::new(MODULE_NAME, "PydanticUserError").bases(&[&ERROR_MIXIN, &RUNTIME_ERROR]);

pub(crate) static UNDEFINED_ANNOTATION: ClassDef =
    ClassDef::new(MODULE_NAME, "PydanticUndefinedAnnotation")
        .bases(&[&ERROR_MIXIN, &NAME_ERROR])
        .members(&[
            Member::method("__init__", |this, args| {
                let function = "PydanticUndefinedAnnotation.__init__";
                let ([name, message], []) = args.bind(function, ["name", "message"], [])?;
                this.set_attr("name", name)?;
                describe(this, message, Code::UndefinedAnnotation.as_str().into())
            }),
            Member::class_method("from_name_error", |class, args| {
                let ([error], []) = args.bind("from_name_error", ["name_error"], [])?;
                class.call(&[error.attr("name")?, error.str()?.into()])
            }),
        ]);

static PYDANTIC_IMPORT_ERROR: ClassDef = ClassDef::new(MODULE_NAME, "PydanticImportError")
    .bases(&[&ERROR_MIXIN, &IMPORT_ERROR])
    .members(&[Member::method("__init__", |this, args| {
        init_as(Code::ImportError, this, args)
    })]);

pub(crate) static SCHEMA_GENERATION_ERROR: ClassDef =
    ClassDef::new(MODULE_NAME, "PydanticSchemaGenerationError")
        .bases(&[&USER_ERROR])
        .members(&[Member::method("__init__", |this, args| {
            init_as(Code::SchemaForUnknownType, this, args)
        })]);

pub(crate) static INVALID_FOR_JSON_SCHEMA: ClassDef =
    ClassDef::new(MODULE_NAME, "PydanticInvalidForJsonSchema")
        .bases(&[&USER_ERROR])
        .members(&[Member::method("__init__", |this, args| {
            init_as(Code::InvalidForJsonSchema, this, args)
        })]);

pub(crate) static FORBIDDEN_QUALIFIER: ClassDef =
    ClassDef::new(MODULE_NAME, "PydanticForbiddenQualifier")
        .bases(&[&USER_ERROR])
        .members(&[Member::method("__init__", init_forbidden_qualifier)]);

/// A `PydanticUserError`. Pass `None` for one of the few that have no code.
pub(crate) fn user_error(code: impl Into<Option<Code>>, message: impl Into<Value>) -> Exception {
    build(&USER_ERROR, code.into(), message.into())
}

pub(crate) fn schema_generation_error(message: impl Into<Value>) -> Exception {
    let code = Code::SchemaForUnknownType;
    build(&SCHEMA_GENERATION_ERROR, Some(code), message.into())
}

pub(crate) fn import_error(message: impl Into<Value>) -> Exception {
    build(
        &PYDANTIC_IMPORT_ERROR,
        Some(Code::ImportError),
        message.into(),
    )
}

pub(crate) fn undefined_annotation(name: impl Into<Value>, message: impl Into<Value>) -> Exception {
    let code = Code::UndefinedAnnotation;
    build(&UNDEFINED_ANNOTATION, Some(code), message.into())
        .with_slot("name", name)
        .with_slot("args", Value::tuple::<Value>([]))
}

/// Turns a `NameError` into a `PydanticUndefinedAnnotation`, and leaves other errors alone.
pub(crate) fn undefined_if_name_error(error: Exception) -> Exception {
    if !error.is_a(&NAME_ERROR) || error.is_a(&UNDEFINED_ANNOTATION) {
        return error;
    }
    undefined_annotation(error.instance().slot("name"), error.message()).caused_by(error)
}

pub(crate) fn forbidden_qualifier(qualifier: Qualifier, annotation: &Value) -> Exception {
    match forbidden_qualifier_message(qualifier_names(qualifier).1, annotation) {
        Ok(message) => build(&FORBIDDEN_QUALIFIER, None, message),
        Err(error) => error,
    }
}

/// What Pydantic calls a qualifier, and how it is written.
pub(crate) fn qualifier_names(qualifier: Qualifier) -> (&'static str, &'static str) {
    let found = QUALIFIERS.iter().find(|entry| entry.0 == qualifier);
    found.map(|entry| (entry.1, entry.2)).unwrap_or_default()
}

fn forbidden_qualifier_message(written: &str, annotation: &Value) -> Result<Value> {
    let shown = Value::from(display_as_type(annotation)?).repr()?;
    let message = format!(
        "The annotation {shown} contains the '{written}' type qualifier, which is invalid in the \
         context it is defined."
    );
    Ok(message.into())
}

fn init_forbidden_qualifier(this: &Value, args: Args) -> Result<Value> {
    let ([name, annotation], []) = args.bind("__init__", ["qualifier", "annotation"], [])?;
    let text = name.expect_str()?;
    let entry = QUALIFIERS
        .iter()
        .find(|entry| text == entry.1)
        .ok_or_else(|| key_error(name))?;
    describe(
        this,
        &forbidden_qualifier_message(entry.2, annotation)?,
        Value::None,
    )
}

fn build(class: &'static ClassDef, code: Option<Code>, message: Value) -> Exception {
    let error = class.error(&message);
    let attributes = error.instance().dict();
    attributes.set_name("message", message);
    attributes.set_name("code", code.map(Code::as_str));
    error
}

fn docs_link(code: &str) -> String {
    format!("https://errors.pydantic.dev/{SHORT_VERSION}/u/{code}")
}

fn init_with_code(this: &Value, args: Args) -> Result<Value> {
    let function = "PydanticErrorMixin.__init__";
    let ([message], [], [code]) = args.bind_all(function, ["message"], [], ["code"])?;
    let code = crate::arguments::required_keyword(function, "code", code)?;
    describe(this, message, code.clone())
}

fn init_as(code: Code, this: &Value, args: Args) -> Result<Value> {
    let ([message], []) = args.bind("__init__", ["message"], [])?;
    describe(this, message, code.as_str().into())
}

fn describe(this: &Value, message: &Value, code: Value) -> Result<Value> {
    this.set_attr("message", message)?;
    this.set_attr("code", code)?;
    Ok(Value::None)
}

fn message_with_link(this: &Value) -> Result<Value> {
    let message = this.attr("message")?;
    let code = this.attr("code")?;
    if code.is_none() {
        return Ok(message);
    }
    let (message, link) = (message.str()?, docs_link(&code.str()?));
    Ok(format!("{message}\n\nFor further information visit {link}").into())
}
