import binaryen from 'binaryen';
import { currentFunction, currentModule, statement } from './context.ts';

export type ValueType = 'i32' | 'i64' | 'v128';

/** An expression. It is evaluated wherever it is used, as often as it is used: keep a result with {@link local}. */
export interface Value<Type extends ValueType> {
  readonly type: Type;
  emit(): binaryen.ExpressionRef;
}

export interface Variable<Type extends ValueType> extends Value<Type> {
  set(value: Operand<Type>): void;
}

export type I32 = Value<'i32'>;
export type I64 = Value<'i64'>;
export type V128 = Value<'v128'>;

/** A value, or a JavaScript integer that stands for a scalar constant. */
export type Operand<Type extends ValueType> = Value<Type> | { i32: number; i64: number | bigint; v128: never }[Type];

export function expression<Type extends ValueType>(
  type: Type,
  build: (module: binaryen.Module) => binaryen.ExpressionRef,
): Value<Type> {
  return { type, emit: () => build(currentModule().module) };
}

export function emit<Type extends ValueType>(type: Type, operand: Operand<Type>): binaryen.ExpressionRef {
  if (typeof operand === 'object') return operand.emit();
  const { module } = currentModule();
  return type === 'i32' ? module.i32.const(Number(operand) | 0) : module.i64.const(BigInt.asIntN(64, BigInt(operand)));
}

export function variableAt<Type extends ValueType>(type: Type, index: number): Variable<Type> {
  return {
    ...expression(type, (module) => module.local.get(index, binaryen[type])),
    set: (value) => statement((module) => module.local.set(index, emit(type, value))),
  };
}

/** Evaluates `initial` here, once, into a new variable. */
export function local<Type extends ValueType>(initial: Value<Type>): Variable<Type> {
  const variable = variableAt(initial.type, currentFunction().locals.push(binaryen[initial.type]) - 1);
  variable.set(initial);
  return variable;
}
