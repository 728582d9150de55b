//! The `__init__` of a dataclass.

use modelpad_value::{Args, Class, Result, Value, type_error};

use super::{Field, FieldKind, Options, factory_marker, fields};
use crate::stdlib::types::inspect::{Parameter, ParameterKind, Signature};

pub(super) fn generate(class: &Class, options: Options) -> Result<Value> {
    let mut fields = fields(class);
    fields.retain(|field| field.kind != FieldKind::ClassVar);
    let signature = signature(&fields)?;
    let position = |field: &Field| {
        let parameters = &signature.parameters;
        parameters.iter().position(|it| it.name == field.name)
    };
    let initializer = Initializer {
        sources: fields.iter().map(|it| (it.clone(), position(it))).collect(),
        options,
        has_post_init: class.lookup("__post_init__").is_some(),
    };
    let qualname = format!("{}.__init__", class.qualname());
    let function = signature.function(&qualname, move |bound| initializer.run(bound))?;
    function.set_attr("__module__", class.module())?;
    Ok(function)
}

fn signature(fields: &[Field]) -> Result<Signature> {
    let is_taken = fields.iter().any(|field| field.name == "self");
    let receiver = if is_taken {
        "__dataclass_self__"
    } else {
        "self"
    };
    let mut parameters = vec![Parameter::plain(receiver)];
    parameters.extend(fields.iter().filter(|it| it.init).map(|field| Parameter {
        name: field.name.clone(),
        kind: match field.is_keyword_only() {
            true => ParameterKind::KeywordOnly,
            false => ParameterKind::PositionalOrKeyword,
        },
        default:
            (field.default_factory.as_ref().map(|_| factory_marker())).or(field.default.clone()),
        annotation: Some(field.annotation.clone()),
    }));
    parameters.sort_by_key(|parameter| parameter.kind);
    let is_misplaced = |pair: &&[Parameter]| {
        pair[0].default.is_some()
            && pair[1].default.is_none()
            && pair[1].kind != ParameterKind::KeywordOnly
    };
    if let Some([earlier, later]) = parameters.windows(2).find(is_misplaced) {
        return Err(type_error(format!(
            "non-default argument '{}' follows default argument '{}'",
            later.name, earlier.name
        )));
    }
    Ok(Signature {
        parameters,
        return_annotation: Some(Value::None),
    })
}

struct Initializer {
    /// Each field, with the place of its argument.
    sources: Vec<(Field, Option<usize>)>,
    options: Options,
    has_post_init: bool,
}

impl Initializer {
    fn run(&self, bound: &[Value]) -> Result<Value> {
        let (this, mut passed_on) = (&bound[0], Vec::new());
        for (field, position) in &self.sources {
            let given = position.map(|position| &bound[position]);
            let value = match (given, &field.default_factory) {
                (Some(given), Some(_)) if !given.is(&factory_marker()) => given.clone(),
                (_, Some(factory)) => factory.call(Args::NONE)?,
                (Some(given), None) => given.clone(),
                // Without slots, the class attribute serves as the default.
                (None, None) => match &field.default {
                    Some(default) if self.options.slots => default.clone(),
                    _ => continue,
                },
            };
            match field.kind {
                FieldKind::InitVar => passed_on.push(value),
                _ if self.options.frozen => this.generic_set_attr(&field.name, Some(value))?,
                _ => this.set_attr(&field.name, value)?,
            }
        }
        if self.has_post_init {
            this.call_method("__post_init__", &passed_on)?;
        }
        Ok(Value::None)
    }
}
