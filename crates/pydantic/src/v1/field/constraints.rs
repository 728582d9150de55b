//! Turning the constraints of a `Field` into constrained types.

use modelpad_python::types::collections_abc::SEQUENCE;
use modelpad_python::types::typing::{self, Form};
use modelpad_value::builtins::{BOOL, BYTES, DICT, FLOAT, FROZENSET, INT, LIST, SET, STR, TUPLE};
use modelpad_value::scalars::DECIMAL;
use modelpad_value::{Args, Class, ClassDef, Dict, Result, Value, run, value_error};

use crate::v1::field_info::FieldInfo;
use crate::v1::hints;
use crate::v1::support::subclass;
use crate::v1::types::{self, constrained};

const LENGTHS: &[&str] = &["max_length", "min_length"];
const TEXT: &[&str] = &["max_length", "min_length", "regex"];
const INTEGER: &[&str] = &["gt", "lt", "ge", "le", "multiple_of"];
const REAL: &[&str] = &["gt", "lt", "ge", "le", "multiple_of", "allow_inf_nan"];
const DIGITS: &[&str] = &[
    "gt",
    "lt",
    "ge",
    "le",
    "multiple_of",
    "max_digits",
    "decimal_places",
];
const SIZES: &[&str] = &["min_items", "max_items"];
const LIST_RULES: &[&str] = &["min_items", "max_items", "unique_items"];

type Factory = fn(Args) -> Result<Value>;

/// The annotation with the field's constraints in it. One that nothing can enforce is an error.
pub(in crate::v1) fn apply(
    annotation: &Value,
    info: &FieldInfo,
    name: &str,
    checks_assignment: bool,
) -> Result<Value> {
    let mut unenforced = info.constraints();
    if unenforced.is_empty() {
        return Ok(annotation.clone());
    }
    let constrained = Constrainer {
        info,
        unenforced: &mut unenforced,
    }
    .constrain(annotation)?;
    unenforced.retain(|name| !(checks_assignment && *name == "allow_mutation"));
    if unenforced.is_empty() {
        return Ok(constrained);
    }
    Err(value_error(format!(
        "On field \"{name}\" the following field constraints are set but not enforced: {}. \nFor more details \
         see https://docs.pydantic.dev/usage/schema/#unenforced-field-constraints",
        unenforced.join(", ")
    )))
}

struct Constrainer<'a> {
    info: &'a FieldInfo,
    unenforced: &'a mut Vec<&'static str>,
}

impl Constrainer<'_> {
    fn constrain(&mut self, annotation: &Value) -> Result<Value> {
        let _depth = run::descend()?;
        match typing::form(annotation) {
            Form::Annotated { inner, .. } => self.constrain(inner),
            Form::Union(members) if !members.iter().any(hints::is_reference) => {
                typing::union(&self.each(members)?)
            }
            _ => match (annotation.as_class(), hints::generic_parts(annotation)?) {
                (Some(class), None) => self.scalar(class),
                (None, Some((origin, args))) if !args.iter().any(hints::is_reference) => {
                    self.container(annotation, &origin, &args)
                }
                _ => Ok(annotation.clone()),
            },
        }
    }

    fn each(&mut self, annotations: &[Value]) -> Result<Vec<Value>> {
        annotations
            .iter()
            .map(|annotation| self.constrain(annotation))
            .collect()
    }

    /// The constraints among `names` that are set, which now count as enforced.
    fn take(&mut self, names: &[&'static str]) -> Dict {
        self.unenforced.retain(|name| !names.contains(name));
        Dict::from_names(
            names
                .iter()
                .filter_map(|name| Some((*name, self.info.get(name)?))),
        )
    }

    fn container(&mut self, annotation: &Value, origin: &Class, args: &[Value]) -> Result<Value> {
        let sized: [(&ClassDef, _, Factory); 3] = [
            (&LIST, LIST_RULES, constrained::conlist),
            (&SET, SIZES, constrained::conset),
            (&FROZENSET, SIZES, constrained::confrozenset),
        ];
        if let Some((_, names, factory)) = sized.iter().find(|(def, ..)| origin.inherits(def)) {
            let settings = self.take(names).to_keywords()?;
            if !settings.is_empty() {
                return factory(Args::new(&self.each(args)?, &settings));
            }
        }
        let aliases: [(&'static ClassDef, _); 6] = [
            (&TUPLE, "Tuple"),
            (&LIST, "List"),
            (&SET, "Set"),
            (&FROZENSET, "FrozenSet"),
            (&SEQUENCE, "Sequence"),
            (&DICT, "Dict"),
        ];
        for (def, alias) in aliases {
            if Value::from(origin).is_subclass(&def.into())? {
                let (keys, items) = args.split_at(usize::from(alias == "Dict").min(args.len()));
                return run::import("typing", alias)?
                    .get_item(&Value::tuple([keys, &self.each(items)?].concat()));
            }
        }
        Ok(annotation.clone())
    }

    fn scalar(&mut self, class: &Class) -> Result<Value> {
        let any_of = |defs: &[&ClassDef]| defs.iter().any(|def| class.inherits(def));
        let (names, factory): (_, Option<Factory>) = match class {
            _ if any_of(&[&types::SECRET_FIELD]) => (LENGTHS, None),
            _ if any_of(&[&constrained::STRICT_STR, &constrained::STRICT_BYTES]) => (TEXT, None),
            _ if any_of(&[&BOOL, &types::EMAIL_STR, &types::ANY_URL]) => (&[], None),
            _ if any_of(&[
                &constrained::INT,
                &constrained::FLOAT,
                &constrained::DECIMAL,
            ]) =>
            {
                (&[], None)
            }
            _ if any_of(&[&STR]) => (TEXT, Some(constrained::constr)),
            _ if any_of(&[&BYTES]) => (TEXT, Some(constrained::conbytes)),
            _ if any_of(&[&INT]) => (INTEGER, Some(constrained::conint)),
            _ if any_of(&[&FLOAT]) => (REAL, Some(constrained::confloat)),
            _ if any_of(&[&DECIMAL]) => (DIGITS, Some(constrained::condecimal)),
            _ => (&[], None),
        };
        match (self.take(names), factory) {
            (settings, _) if settings.is_empty() => Ok(class.into()),
            (settings, Some(factory)) => factory(Args::new(&[], &settings.to_keywords()?)),
            (settings, None) => subclass(&class.name(), class, &settings),
        }
    }
}
