//! `update_forward_refs`.

use modelpad_python::types::typing;
use modelpad_value::exception::NAME_ERROR;
use modelpad_value::{Class, Dict, Result, Value, run};

use super::{ModelField, fields_of};
use crate::v1::hints;

/// Evaluates the forward references in a model's fields and in the keys of its `json_encoders`.
/// Unless it is `strict`, a name that is still unknown is left for later.
pub(in crate::v1) fn update_references(model: &Class, locals: &Dict, strict: bool) -> Result<()> {
    let globals = hints::globals_of(&model.module().into());
    let locals = locals.copy();
    if !globals.has_name(&model.name()) && !locals.has_name(&model.name()) {
        locals.set_name(&model.name(), model);
    }
    let (globals, locals) = (globals.into(), locals.into());
    let evaluate = |reference: &Value| typing::evaluate(reference, &globals, &locals);
    let forgive = |outcome: Result<()>| match outcome {
        Err(error) if !strict && error.is_a(&NAME_ERROR) => Ok(()),
        outcome => outcome,
    };
    for field in fields_of(model) {
        forgive(resolve(&field, &evaluate))?;
    }
    let encoders = Value::from(model)
        .attr("__config__")?
        .attr("json_encoders")?;
    let encoders = encoders.expect_dict()?;
    for (key, encoder) in encoders.copy().iter() {
        if key.as_str().is_some() || hints::is_reference(&key) {
            forgive(evaluate(&key).and_then(|class| {
                encoders.remove(&key)?;
                encoders.insert(class, encoder)
            }))?;
        }
    }
    Ok(())
}

fn resolve(field: &ModelField, evaluate: &dyn Fn(&Value) -> Result<Value>) -> Result<()> {
    let _depth = run::descend()?;
    let before = field.state();
    if hints::is_reference(&before.item_type) || hints::is_reference(&before.outer_type) {
        field.revise(|state| {
            for annotation in [&mut state.item_type, &mut state.outer_type] {
                if hints::is_reference(annotation) {
                    *annotation = evaluate(annotation)?;
                }
            }
            state.prepare()
        })?;
    }
    let state = field.state();
    state
        .sub_fields
        .iter()
        .try_for_each(|part| resolve(part, evaluate))?;
    if state.discriminator().is_some() && state.tags.is_none() {
        field.revise(|state| state.find_tags())?;
    }
    Ok(())
}
