//! `inspect`.

mod binding;
mod discover;
mod members;
mod parameter;
mod predicates;
mod signature;
mod synthesize;

use modelpad_value::{Export, ModuleDef, Value};

pub use crate::{Parameter, ParameterKind};
pub use discover::{signature, unwrap};
pub use members::{clean_doc, get_doc};
pub use predicates::{is_function, is_routine};
pub use signature::Signature;
pub use synthesize::forwarding_function;

pub(super) static MODULE: ModuleDef =
    ModuleDef::new(
        "inspect",
        &[
            Export::class("Parameter", &parameter::PARAMETER),
            Export::class("Signature", &signature::SIGNATURE),
            Export::class("BoundArguments", &binding::BOUND_ARGUMENTS),
            Export::class("_empty", &parameter::EMPTY),
            Export::value("_ParameterKind", parameter::kind_enum),
            Export::function("signature", discover::call_signature),
            Export::function("unwrap", |args| {
                unwrap(args.bind("unwrap", ["func"], [])?.0[0])
            }),
            Export::function("cleandoc", |args| {
                let ([doc], []) = args.bind("cleandoc", ["doc"], [])?;
                Ok(clean_doc(doc.expect_str()?).into())
            }),
            Export::function("getdoc", |args| {
                Ok(get_doc(args.bind("getdoc", ["object"], [])?.0[0])?.into())
            }),
            Export::function("currentframe", |args| {
                args.bind("currentframe", [], [])?;
                Ok(crate::caller(0).map_or(Value::None, |frame| frame.to_value()))
            }),
            Export::function("get_annotations", members::get_annotations),
            Export::function("getattr_static", members::getattr_static),
            Export::function("getfullargspec", members::getfullargspec),
            Export::function("getmembers", members::getmembers),
            Export::function("getmodule", members::getmodule),
            Export::function("getmro", |args| {
                args.bind("getmro", ["cls"], [])?.0[0].attr("__mro__")
            }),
            Export::function("formatannotation", |args| {
                Ok(parameter::annotation_text(
                    args.bind("formatannotation", ["annotation"], [])?.0[0],
                )?
                .into())
            }),
            Export::unsupported("classify_class_attrs"),
            Export::unsupported("getmembers_static"),
            Export::unsupported("isasyncgen"),
            Export::unsupported("isasyncgenfunction"),
            Export::unsupported("getcallargs"),
            Export::unsupported("getclosurevars"),
            Export::unsupported("getfile"),
            Export::unsupported("getframeinfo"),
            Export::unsupported("getouterframes"),
            Export::unsupported("getsource"),
            Export::unsupported("getsourcefile"),
            Export::unsupported("getsourcelines"),
            Export::unsupported("stack"),
            Export::unsupported("trace"),
        ],
    )
    .and(predicates::EXPORTS);
