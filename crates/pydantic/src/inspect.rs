//! A look at the models of a running script, and at their instances, for the front ends.
//!
//! It is the same for both versions of Pydantic. Everything here holds [`Value`]s, so it must be
//! turned into plain data before the run ends.

use modelpad_engine::instance;
use modelpad_engine::schema::CoreSchema;
use modelpad_python::{Location, caller, class_statement};
use modelpad_value::{Class, Dict, Result, Shared, Str, Value, run};

use crate::Version;
use crate::adapters::TYPE_ADAPTER;
use crate::fields::{Attr, FieldInfo};
use crate::model::{FIELDS, Model, fields_of};
use crate::repr::display_as_type;
use crate::signature::keyword_for;

/// A model class, a Pydantic dataclass or a type adapter that the script has made.
#[derive(Clone)]
pub struct Definition {
    /// The class, or the adapter.
    pub value: Value,
    /// The class statement, or else the expression that made it.
    pub location: Option<Location>,
    family: &'static Family,
}

/// What a [`Definition`] is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// A subclass of `BaseModel`.
    Model,
    /// A Pydantic dataclass.
    Dataclass,
    /// A `TypeAdapter`.
    Adapter,
}

/// A [`Definition`] as it stands now.
#[derive(Clone, Default)]
pub struct Description {
    /// The options that it or a base sets. All others have their defaults.
    pub config: Vec<Setting>,
    /// Its fields, inherited ones included.
    pub fields: Vec<Field>,
    /// Its core schema, unless it is not fully defined or its build is deferred.
    pub schema: Option<CoreSchema>,
}

/// The value of one config option.
#[derive(Clone)]
pub struct Setting {
    /// The option's name, which may be one that Pydantic does not know.
    pub option: Str,
    /// Its value.
    pub value: Value,
    /// The class that set it. An adapter's own config has none.
    pub set_by: Option<Class>,
    /// What it would have inherited, if it sets the option itself.
    pub overrides: Option<Value>,
}

/// One field.
#[derive(Clone)]
pub struct Field {
    /// The attribute's name.
    pub name: Str,
    /// The keyword that the constructor takes it by.
    pub keyword: Str,
    /// Its type, as Pydantic shows it.
    pub annotation: String,
    /// What it is when it is not given.
    pub default: FieldDefault,
}

/// What a [`Field`] is when it is not given.
#[derive(Clone)]
pub enum FieldDefault {
    /// An error.
    Required,
    /// This value.
    Value(Value),
    /// What this function returns.
    Factory(Value),
}

/// One value held by an instance.
#[derive(Clone)]
pub struct Slot {
    /// The attribute's name.
    pub name: Str,
    /// Its value.
    pub value: Value,
    /// How it got there.
    pub origin: Origin,
}

/// How a value came to be in an instance.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    /// A field that was given or assigned.
    Set,
    /// A field that still has its default.
    Default,
    /// A key that is not a field.
    Extra,
    /// A private attribute.
    Private,
}

/// How to look into one sort of definition, and into its instances.
pub(crate) struct Family {
    pub kind: Kind,
    pub version: Version,
    pub describe: fn(&Value) -> Result<Description>,
    pub slots: fn(&Value) -> Vec<Slot>,
}

#[derive(Default)]
struct Registry(Shared<Vec<Definition>>);

/// Everything that the run on this thread has defined, oldest first.
pub fn definitions() -> Vec<Definition> {
    run::state::<Registry>().0.get()
}

/// The definition that a class or an adapter is.
pub fn definition(value: &Value) -> Option<Definition> {
    let is_candidate = match value {
        Value::Class(class) => class.state::<&'static Family>().is_some(),
        _ => value.is_a(&TYPE_ADAPTER),
    };
    if !is_candidate {
        return None;
    }
    let registry = run::state::<Registry>();
    let definitions = registry.0.borrow();
    definitions
        .iter()
        .rfind(|known| known.value.is(value))
        .cloned()
}

/// The fields, extras and private attributes of an instance of a model or Pydantic dataclass.
/// Runs no user code.
pub fn slots(instance: &Value) -> Option<Vec<Slot>> {
    let family = instance.as_instance()?.class().state::<&'static Family>()?;
    Some((family.slots)(instance))
}

/// Makes a class or an adapter known to [`definitions`].
pub(crate) fn register(value: &Value, family: &'static Family) {
    let statement = value.as_class().and_then(class_statement);
    let location = statement.map(|statement| statement.location());
    if let Value::Class(class) = value {
        class.set_state(std::rc::Rc::new(family));
    }
    run::state::<Registry>().0.borrow_mut().push(Definition {
        value: value.clone(),
        location: location.or_else(|| caller(0).map(|frame| frame.location())),
        family,
    });
}

impl Definition {
    /// What it is.
    pub fn kind(&self) -> Kind {
        self.family.kind
    }

    /// The Pydantic that made it. A script may use `pydantic.v1` beside Pydantic 2.
    pub fn version(&self) -> Version {
        self.family.version
    }

    /// Its config, fields and core schema.
    pub fn describe(&self) -> Result<Description> {
        (self.family.describe)(&self.value)
    }
}

pub(crate) static MODELS: Family = Family {
    kind: Kind::Model,
    version: Version::V2,
    describe: describe_model,
    slots: model_slots,
};

fn describe_model(class: &Value) -> Result<Description> {
    let Some(model) = class.as_class().and_then(Model::of) else {
        return Ok(Description::default());
    };
    let setting = |(option, value): (Str, Value)| {
        let is_own = model.own_options().contains(&option);
        let inherited = giving_base(&model, &option).filter(|_| is_own);
        Setting {
            set_by: Some(setter(&model, &option)),
            overrides: inherited.and_then(|base| base.config_dict().get_name(&option)),
            option,
            value,
        }
    };
    Ok(Description {
        config: model.config_dict().names().map(setting).collect(),
        fields: describe_fields(model.class(), model.config()?.flag("validate_by_alias"))?,
        schema: model.schema(),
    })
}

/// The base whose value of an option a model inherits: the last one that has it.
fn giving_base(model: &Model, option: &Str) -> Option<Model> {
    let mut bases = model.class().bases().iter().filter_map(Model::of);
    bases.rfind(|base| base.config_dict().has_name(option))
}

fn setter(model: &Model, option: &Str) -> Class {
    let mut model = model.clone();
    while !model.own_options().contains(option)
        && let Some(base) = giving_base(&model, option)
    {
        model = base;
    }
    model.class().clone()
}

/// The `__pydantic_fields__` of a model or Pydantic dataclass.
pub(crate) fn describe_fields(class: &Class, by_alias: bool) -> Result<Vec<Field>> {
    let describe = |(name, field): (Str, FieldInfo)| {
        let default = match (field.get(Attr::DefaultFactory), field.default()) {
            (Some(factory), _) => FieldDefault::Factory(factory),
            (None, Some(value)) => FieldDefault::Value(value),
            (None, None) => FieldDefault::Required,
        };
        Ok(Field {
            keyword: keyword_for(&name, &field, by_alias),
            annotation: display_as_type(&field.annotation())?,
            name,
            default,
        })
    };
    fields_of(class).into_iter().map(describe).collect()
}

fn model_slots(model: &Value) -> Vec<Slot> {
    let Some(parts) = model.as_instance() else {
        return Vec::new();
    };
    let (declared, given) = (
        model.class().lookup(FIELDS).unwrap_or_default(),
        instance::fields_set(parts).unwrap_or_default(),
    );
    let fields = parts.dict().names().filter_map(|(name, value)| {
        let origin = if given.has_name(&name) {
            Origin::Set
        } else {
            let is_field = declared.as_dict()?.has_name(&name);
            is_field.then_some(Origin::Default)?
        };
        Some(Slot {
            name,
            value,
            origin,
        })
    });
    let others = |values: Option<Dict>, origin| {
        values
            .into_iter()
            .flat_map(|values| values.names())
            .map(move |(name, value)| Slot {
                name,
                value,
                origin,
            })
    };
    let extra = others(instance::extra(parts), Origin::Extra);
    fields
        .chain(extra)
        .chain(others(instance::private(parts), Origin::Private))
        .collect()
}

#[cfg(test)]
mod tests {
    use modelpad_python::{Interpreter, Options, Program};

    use super::*;

    const SCRIPT: &str = "
from pydantic import BaseModel, Field

class Appliance(BaseModel, extra='allow', strict=True):
    watts: int = Field(alias='W')

class Oven(Appliance, strict=False):
    trays: list[int] = Field(default_factory=list)
    _warm: bool = False

oven = Oven(W='900', colour='red')
";

    fn run_script() -> Interpreter {
        let interpreter = Interpreter::new(Options {
            modules: crate::modules(Version::V2),
            ..Options::default()
        });
        interpreter
            .run(&Program::compile("oven.py", SCRIPT).unwrap())
            .unwrap();
        interpreter
    }

    #[test]
    fn a_setting_names_the_class_that_set_it() {
        let _run = run_script();
        let oven = &definitions()[1];
        assert_eq!(oven.location.as_ref().unwrap().line(), 7);
        let settings = oven.describe().unwrap().config.into_iter().map(|it| {
            let class = it.set_by.unwrap().name();
            format!(
                "{}={:?} in {class} over {:?}",
                it.option, it.value, it.overrides
            )
        });
        assert_eq!(
            settings.collect::<Vec<_>>(),
            [
                "extra='allow' in Appliance over None",
                "strict=False in Oven over Some(True)"
            ]
        );
    }

    #[test]
    fn a_field_has_its_keyword_and_type() {
        let _run = run_script();
        let fields = definitions()[1].describe().unwrap().fields;
        let shown = fields
            .iter()
            .map(|it| format!("{}: {}", it.keyword, it.annotation));
        assert_eq!(shown.collect::<Vec<_>>(), ["W: int", "trays: list[int]"]);
        assert!(matches!(fields[1].default, FieldDefault::Factory(_)));
    }

    #[test]
    fn slots_say_where_each_value_came_from() {
        let run = run_script();
        let slots = slots(&run.globals().get_name("oven").unwrap()).unwrap();
        let origins: Vec<_> = slots
            .iter()
            .map(|it| (it.name.as_str(), it.origin))
            .collect();
        let expected = [
            ("watts", Origin::Set),
            ("trays", Origin::Default),
            ("colour", Origin::Extra),
            ("_warm", Origin::Private),
        ];
        assert_eq!(origins, expected);
    }
}
