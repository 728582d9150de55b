//! `types`.

use modelpad_value::{
    Args, ClassDef, Export, Member, ModuleDef, Result, Str, Tuple, Value, builtins, guard_repr,
    type_error,
};

use super::support::join;
use super::typing::{GENERIC_ALIAS, UNION_TYPE, pipe};

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "types",
    &[
        Export::class("BuiltinFunctionType", &builtins::BUILTIN_FUNCTION),
        Export::class("BuiltinMethodType", &builtins::BUILTIN_FUNCTION),
        Export::class("CellType", &crate::CELL),
        Export::class("CodeType", &crate::CODE),
        Export::class("DynamicClassAttribute", &builtins::PROPERTY),
        Export::class("EllipsisType", &builtins::ELLIPSIS_TYPE),
        Export::class("FrameType", &crate::FRAME),
        Export::class("FunctionType", &crate::FUNCTION),
        Export::class("CoroutineType", &crate::COROUTINE),
        Export::class("GeneratorType", &crate::GENERATOR),
        Export::class("GenericAlias", &GENERIC_ALIAS),
        Export::class("GetSetDescriptorType", &builtins::GETSET_DESCRIPTOR),
        Export::class("LambdaType", &crate::FUNCTION),
        Export::class("MappingProxyType", &builtins::MAPPING_PROXY),
        Export::class("MemberDescriptorType", &builtins::MEMBER_DESCRIPTOR),
        Export::class("MethodDescriptorType", &builtins::METHOD_DESCRIPTOR),
        Export::class("MethodType", &builtins::METHOD),
        Export::class("ModuleType", &builtins::MODULE),
        Export::class("NoneType", &builtins::NONE_TYPE),
        Export::class("NotImplementedType", &builtins::NOT_IMPLEMENTED_TYPE),
        Export::class("SimpleNamespace", &SIMPLE_NAMESPACE),
        Export::class("TracebackType", &crate::TRACEBACK),
        Export::class("UnionType", &UNION_TYPE),
        Export::function("get_original_bases", get_original_bases),
        Export::function("new_class", call_new_class),
        Export::function("prepare_class", prepare_class),
        Export::function("resolve_bases", |args| {
            let ([bases], []) = args.bind("resolve_bases", ["bases"], [])?;
            let resolved = crate::resolve_bases(&bases.to_vec()?.into())?;
            Ok(resolved.map_or_else(|| bases.clone(), Value::from))
        }),
        Export::function("_union", |args| {
            let ([left, right], []) = args.unpack("_union")?;
            pipe(left, right)
        }),
        Export::unsupported("AsyncGeneratorType"),
        Export::unsupported("CapsuleType"),
        Export::unsupported("ClassMethodDescriptorType"),
        Export::unsupported("MethodWrapperType"),
        Export::unsupported("WrapperDescriptorType"),
        Export::unsupported("coroutine"),
    ],
);

/// Makes a class as a `class` statement does; `fill` stands for its body.
pub fn new_class(
    name: &Str,
    bases: &Tuple,
    keywords: Vec<(Str, Value)>,
    fill: impl FnOnce(&Value) -> Result<()>,
) -> Result<Value> {
    let resolved = crate::resolve_bases(bases)?;
    let prepared = crate::prepare_class(name, resolved.as_ref().unwrap_or(bases), keywords)?;
    fill(&prepared.namespace)?;
    if resolved.is_some() {
        prepared
            .namespace
            .set_item("__orig_bases__".into(), bases.clone().into())?;
    }
    let bases = resolved.unwrap_or_else(|| bases.clone());
    let parts = [name.into(), bases.into(), prepared.namespace];
    prepared
        .metaclass
        .call(Args::new(&parts, &prepared.keywords))
}

fn call_new_class(args: Args) -> Result<Value> {
    let ([name], [bases, keywords, body]) =
        args.bind("new_class", ["name"], ["bases", "kwds", "exec_body"])?;
    new_class(
        name.expect_str()?,
        &tuple(bases)?,
        class_keywords(keywords)?,
        |namespace| {
            let body = body.and_then(Value::non_none);
            body.map_or(Ok(()), |body| body.call(&[namespace.into()]).map(drop))
        },
    )
}

fn prepare_class(args: Args) -> Result<Value> {
    let ([name], [bases, keywords]) = args.bind("prepare_class", ["name"], ["bases", "kwds"])?;
    let prepared = crate::prepare_class(
        name.expect_str()?,
        &tuple(bases)?,
        class_keywords(keywords)?,
    )?;
    let keywords = modelpad_value::Dict::from_names(prepared.keywords);
    Ok(Value::tuple([
        prepared.metaclass,
        prepared.namespace,
        keywords.into(),
    ]))
}

fn tuple(items: Option<&Value>) -> Result<Tuple> {
    Ok(items.map_or(Ok(Vec::new()), Value::to_vec)?.into())
}

fn class_keywords(keywords: Option<&Value>) -> Result<Vec<(Str, Value)>> {
    let keywords = keywords.and_then(Value::non_none);
    keywords.map_or(Ok(Vec::new()), |it| it.expect_dict()?.to_keywords())
}

fn get_original_bases(args: Args) -> Result<Value> {
    let ([object], []) = args.unpack("get_original_bases")?;
    let Value::Class(class) = object else {
        let found = object.type_name();
        return Err(type_error(format!(
            "Expected an instance of type, not '{found}'"
        )));
    };
    let written = class.dict().get_name("__orig_bases__");
    Ok(written.unwrap_or_else(|| Value::tuple(class.bases())))
}

static SIMPLE_NAMESPACE: ClassDef = ClassDef::new("types", "SimpleNamespace")
    .with_dict()
    .members(&[
        Member::method("__init__", |this, args| {
            let ([], [source]) = Args::from(args.positional).unpack("SimpleNamespace")?;
            let attributes = this.expect_instance()?.dict();
            source.map(|source| attributes.update(source)).transpose()?;
            attributes
                .extend(&args.keywords_dict())
                .map(|()| Value::None)
        }),
        Member::nullary("__repr__", |this| {
            let name = match this.class() {
                class if class.is(&SIMPLE_NAMESPACE) => "namespace".into(),
                class => class.name(),
            };
            guard_repr(this, &format!("{name}(...)"), || {
                let attributes = this.expect_instance()?.dict().names();
                let shown = attributes.map(|(name, value)| Ok(format!("{name}={}", value.repr()?)));
                Ok(format!("{name}({})", join(shown, ", ")?))
            })
        }),
        Member::unary("__eq__", |this, other| {
            if !other.is_a(&SIMPLE_NAMESPACE) {
                return Ok(Value::NotImplemented);
            }
            Ok(Value::from(this.instance_dict())
                .equals(&other.instance_dict().into())?
                .into())
        }),
        Member::none("__hash__"),
        Member::method("__replace__", |this, args| {
            this.class()
                .call(Args::new(&[this.instance_dict().into()], args.keywords))
        }),
    ]);
