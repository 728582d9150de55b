//! `warnings.deprecated`. Models use it mostly as metadata; decorating with it is left to Python.

use modelpad_value::exception::DEPRECATION_WARNING;
use modelpad_value::{Args, ClassDef, Member, Result, Value, run, type_error};

/// `warnings.deprecated`. An instance has the attributes `message`, `category` and `stacklevel`.
pub static DEPRECATED: ClassDef = ClassDef::new("warnings", "deprecated")
    .with_dict()
    .members(&[
        Member::method("__init__", init),
        Member::unary("__call__", |this, target| {
            run::import("_deprecation", "decorate")?.call(&[this.clone(), target.clone()])
        }),
    ]);

fn init(this: &Value, args: Args) -> Result<Value> {
    let ([message], [], [category, level]) = args.bind_all(
        "deprecated.__init__",
        ["message"],
        [],
        ["category", "stacklevel"],
    )?;
    if message.as_str().is_none() {
        let found = message.type_name();
        return Err(type_error(format!(
            "Expected an object of type str for 'message', not '{found}'"
        )));
    }
    this.set_attr("message", message)?;
    this.set_attr(
        "category",
        category
            .cloned()
            .unwrap_or_else(|| Value::from(&DEPRECATION_WARNING)),
    )?;
    this.set_attr("stacklevel", level.unwrap_or(&Value::Int(1)))?;
    Ok(Value::None)
}
