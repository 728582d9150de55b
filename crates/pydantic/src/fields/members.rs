//! `FieldInfo`, as scripts see it.

use modelpad_engine::sentinels::{is_undefined, undefined};
use modelpad_value::{Args, ClassDef, Dict, Member, Result, Set, Value, run, type_error};

use super::attr::{ATTRS, Attr, Given};
use super::function::{FieldArguments, with_default};
use super::info::{FieldData, FieldInfo};
use super::{MODULE_NAME, Source, defaults};
use crate::arguments::no_positional;
use crate::errors::qualifier_names;
use crate::interpreter::deep_copy;
use crate::repr::{REPRESENTATION, display_as_type, plain};

pub(crate) static FIELD_INFO: ClassDef = ClassDef::new(MODULE_NAME, "FieldInfo")
    .bases(&[&REPRESENTATION])
    .members(ATTRIBUTES)
    .members(METHODS)
    .members(INTERNALS);

const ATTRIBUTES: &[Member] = &[
    attribute::<{ Attr::Annotation as usize }>(),
    attribute::<{ Attr::Default as usize }>(),
    attribute::<{ Attr::DefaultFactory as usize }>(),
    attribute::<{ Attr::Alias as usize }>(),
    attribute::<{ Attr::AliasPriority as usize }>(),
    attribute::<{ Attr::ValidationAlias as usize }>(),
    attribute::<{ Attr::SerializationAlias as usize }>(),
    attribute::<{ Attr::Title as usize }>(),
    attribute::<{ Attr::FieldTitleGenerator as usize }>(),
    attribute::<{ Attr::Description as usize }>(),
    attribute::<{ Attr::Examples as usize }>(),
    attribute::<{ Attr::Exclude as usize }>(),
    attribute::<{ Attr::ExcludeIf as usize }>(),
    attribute::<{ Attr::Discriminator as usize }>(),
    attribute::<{ Attr::Deprecated as usize }>(),
    attribute::<{ Attr::JsonSchemaExtra as usize }>(),
    attribute::<{ Attr::Frozen as usize }>(),
    attribute::<{ Attr::ValidateDefault as usize }>(),
    attribute::<{ Attr::Repr as usize }>(),
    attribute::<{ Attr::Init as usize }>(),
    attribute::<{ Attr::InitVar as usize }>(),
    attribute::<{ Attr::KwOnly as usize }>(),
    Member::property(
        "metadata",
        |this| {
            Ok(FieldInfo::expect(this)?
                .data
                .borrow_mut()
                .metadata
                .get_or_insert_default()
                .clone()
                .into())
        },
        set_metadata,
    ),
    Member::getter("deprecation_message", |this| {
        Ok(FieldInfo::expect(this)?.deprecation_message()?.into())
    }),
    Member::getter(
        "default_factory_takes_validated_data",
        defaults::factory_takes_data,
    ),
];

const METHODS: &[Member] = &[
    Member::constructor(|class, _| {
        let blank = FieldData::new(Given::default(), Vec::new())?;
        Ok(class.wrap(FieldInfo::from_data(blank).into()))
    }),
    Member::method("__init__", |this, args| {
        no_positional("FieldInfo.__init__", args)?;
        let data = FieldArguments::sort(args.keywords).into_data()?;
        FieldInfo::expect(this)?.data.set(data);
        Ok(Value::None)
    }),
    Member::static_method("from_field", from_field),
    Member::static_method("from_annotation", |args| {
        let ([annotation], []) = args.bind("from_annotation", ["annotation"], [])?;
        Ok(FieldInfo::from_annotation(annotation, Source::Any)?.into())
    }),
    Member::static_method("from_annotated_attribute", |args| {
        let names = ["annotation", "default"];
        let ([annotation, default], []) = args.bind("from_annotated_attribute", names, [])?;
        Ok(FieldInfo::from_annotated_attribute(annotation, default, Source::Any)?.into())
    }),
    Member::static_method("merge_field_infos", |args| {
        let fields = args.positional.iter().map(FieldInfo::expect);
        let fields: Vec<FieldInfo> = fields.collect::<Result<_>>()?;
        let mut overrides = FieldArguments::sort(args.keywords).given;
        if let Some(Value::Ellipsis) = overrides.get(Attr::Default) {
            overrides.set(Attr::Default, undefined());
        }
        Ok(FieldInfo::merge(&fields, &overrides)?.into())
    }),
    Member::method("get_default", defaults::get_default),
    Member::nullary("is_required", |this| {
        Ok(FieldInfo::expect(this)?.is_required().into())
    }),
    Member::nullary("rebuild_annotation", |this| {
        FieldInfo::expect(this)?.full_annotation()
    }),
    Member::nullary("asdict", as_dict),
    Member::nullary("__repr_args__", repr_arguments),
    Member::nullary("__copy__", |this| {
        let copy = FieldInfo::expect(this)?.copy();
        set_metadata(copy.value(), this.attr("metadata")?)?;
        Ok(copy.into())
    }),
    Member::nullary("__reduce__", reduce),
    Member::unary("__setstate__", set_state),
    Member::unary("__deepcopy__", copy_deeply),
];

/// Private in Pydantic, but libraries built on it read them.
const INTERNALS: &[Member] = &[
    Member::nullary("_copy", |this| Ok(FieldInfo::expect(this)?.copy().into())),
    Member::getter("_attributes_set", |this| {
        let field = FieldInfo::expect(this)?;
        let given = ATTRS
            .iter()
            .filter_map(|(attr, name)| Some((*name, field.given(*attr)?)));
        Ok(Dict::from_names(given).into())
    }),
    Member::getter("_complete", |this| {
        Ok(FieldInfo::expect(this)?.is_complete().into())
    }),
    Member::getter("_original_annotation", |this| {
        Ok(FieldInfo::expect(this)?.origin().annotation)
    }),
    Member::getter("_qualifiers", |this| {
        let qualifiers = FieldInfo::expect(this)?.data.borrow().qualifiers.clone();
        Ok(Set::from_names(qualifiers.into_iter().map(|it| qualifier_names(it).0)).into())
    }),
    Member::constant("__slots__", || {
        Ok(Value::tuple(
            ATTRS.iter().map(|attr| attr.1).chain(["metadata"]),
        ))
    }),
];

const fn attribute<const INDEX: usize>() -> Member {
    Member::property(
        ATTRS[INDEX].1,
        |this| Ok(FieldInfo::expect(this)?.raw(ATTRS[INDEX].0)),
        |this, value| FieldInfo::expect(this).map(|field| field.set(ATTRS[INDEX].0, value)),
    )
}

fn set_metadata(this: &Value, metadata: Value) -> Result<()> {
    let list = match metadata {
        Value::List(list) => list,
        other => other.to_vec()?.into(),
    };
    FieldInfo::expect(this)?.data.borrow_mut().metadata = Some(list);
    Ok(())
}

fn from_field(args: Args) -> Result<Value> {
    if args.keyword("annotation").is_some() {
        return Err(type_error(
            "\"annotation\" is not permitted as a Field keyword argument",
        ));
    }
    Ok(FieldInfo::from_data(with_default("from_field", args)?.into_data()?).into())
}

fn as_dict(this: &Value) -> Result<Value> {
    let field = FieldInfo::expect(this)?;
    let attributes = Dict::from_names(Attr::settings().map(|attr| (attr.name(), field.raw(attr))));
    let entries = [
        ("annotation", field.annotation()),
        ("metadata", this.attr("metadata")?),
        ("attributes", attributes.into()),
    ];
    Ok(Dict::from_names(entries).into())
}

/// Pickles the attributes by name, with those of a subclass among them.
fn reduce(this: &Value) -> Result<Value> {
    let field = FieldInfo::expect(this)?;
    let attributes = Dict::from_names(ATTRS.map(|(attr, name)| (name, field.raw(attr))));
    attributes.set_name("metadata", this.attr("metadata")?);
    attributes.extend(&this.instance_dict().unwrap_or_default())?;
    let state = Value::tuple([attributes.into(), this.attr("_attributes_set")?]);
    let new = run::import("copyreg", "__newobj__")?;
    Ok(Value::tuple([new, Value::tuple([this.class()]), state]))
}

fn set_state(this: &Value, state: &Value) -> Result<Value> {
    let part = |index| {
        state
            .get_item(&Value::Int(index))?
            .expect_dict()?
            .to_keywords()
    };
    let given = FieldArguments::sort(&part(1)?).given;
    FieldInfo::expect(this)?.data.borrow_mut().given = given;
    for (name, value) in part(0)? {
        this.set_attr(&name, value)?;
    }
    Ok(Value::None)
}

fn copy_deeply(this: &Value, memo: &Value) -> Result<Value> {
    let copy = FieldInfo::expect(this)?.copy();
    for attr in Attr::settings() {
        copy.set(attr, deep_copy(&copy.raw(attr), memo)?);
    }
    Ok(copy.into())
}

fn repr_arguments(this: &Value) -> Result<Value> {
    let field = FieldInfo::expect(this)?;
    let mut shown = vec![
        ("annotation", plain(display_as_type(&field.annotation())?)),
        ("required", field.is_required().into()),
    ];
    for attr in Attr::settings() {
        shown.extend(shown_value(&field, attr)?.map(|value| (attr.name(), value)));
    }
    if !field.metadata().is_empty() {
        shown.push(("metadata", this.attr("metadata")?));
    }
    let pairs = shown.into_iter();
    Value::list(pairs.map(|(name, value)| Value::tuple([name.into(), value]))).python_iter()
}

/// How an attribute appears in the repr, which leaves out whatever goes without saying.
fn shown_value(field: &FieldInfo, attr: Attr) -> Result<Option<Value>> {
    let value = field.raw(attr);
    let is_hidden = match (attr, &value) {
        (Attr::Default, default) => is_undefined(default),
        (_, Value::None) | (Attr::Repr, Value::Bool(true)) | (Attr::Frozen, Value::Bool(false)) => {
            true
        }
        (Attr::ValidationAlias | Attr::SerializationAlias, alias) => {
            alias.equals(&field.raw(Attr::Alias))?
        }
        (Attr::DefaultFactory, factory) => return Ok(Some(plain(display_as_type(factory)?))),
        _ => false,
    };
    Ok((!is_hidden).then_some(value))
}
